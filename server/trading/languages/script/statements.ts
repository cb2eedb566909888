// Walks a script with series as symbols. Functions and loops over fixed lists are unrolled, and a loop over the bars
// becomes a scan. What remains is an expression graph.
import { applyBinary } from "./algebra.ts";
import { handlerOf } from "./checks.ts";
import { writeItem } from "./containers.ts";
import { evaluate } from "./expressions.ts";
import { conditionOnBar, type Jump } from "./forks.ts";
import { containersIn, prepareState } from "./loop-state.ts";
import { BarLoop } from "./loops.ts";
import { lookUp, Machine, type Scope } from "./machine.ts";
import { importModule } from "./modules.ts";
import { type Expr, nodesIn, Refusal, raise, refuse, refuseLookAhead, type Statement } from "./syntax.ts";
import { barsOf, type EachBar, is, itemsOf, truthOf, type Value } from "./values.ts";

type Of<Type> = Statement & { type: Type };

/** Python's floats raise on a division by zero, and `int` does on a missing value. */
function canFailOnABar(node: Expr | Statement): boolean {
  if (node.type === "binary" || node.type === "update") return ["/", "//", "%"].includes(node.operator);
  return node.type === "raise" || (node.type === "name" && ["int", "round", "math"].includes(node.name));
}

export function runScript(body: Statement[], names: Map<string, Value>): void {
  const machine = new Machine();
  if (run(machine, body, machine.scopeOf(names)))
    refuse("return, break or continue is out of place", "Use them inside def or for.");
}

export function run(machine: Machine, body: Statement[], scope: Scope): Jump {
  for (const statement of body) {
    const jump = machine.at(statement.at, () => execute(machine, statement, scope));
    if (jump) return jump;
  }
  return undefined;
}

function execute(machine: Machine, statement: Statement, scope: Scope): Jump {
  switch (statement.type) {
    case "assign": {
      const value = evaluate(machine, statement.value, scope);
      for (const target of statement.targets) assign(machine, target, value, scope);
      return undefined;
    }
    case "update": {
      const old = evaluate(machine, statement.target, scope);
      const value = applyBinary(statement.operator, old, evaluate(machine, statement.value, scope));
      return assign(
        machine,
        statement.target,
        is(old, "series") && !scope.isPerBar ? Object.assign(old, value) : value,
        scope,
      );
    }
    case "import": {
      const module = importModule(statement.module);
      scope.names.set(statement.as, statement.member ? module.member(statement.member) : module);
      return undefined;
    }
    case "if":
      return choose(machine, statement.branches, scope);
    case "for": {
      const over = evaluate(machine, statement.over, scope);
      const bars = barsOf(over);
      return bars
        ? loopOverBars(machine, statement, bars, scope)
        : loopOverItems(machine, statement, itemsOf(over), scope);
    }
    case "try":
      return attempt(machine, statement, scope);
    case "raise":
      if (machine.forks > 0) refuse("an exception cannot depend on the bar", "Use continue, or set no signal.");
      return raise(statement.exception, `the script raises ${statement.exception}`, "Check its parameters.");
    case "return":
      return { returned: evaluate(machine, statement.value, scope) };
    default:
      return statement.type;
  }
}

function choose(machine: Machine, [first, ...rest]: Of<"if">["branches"], scope: Scope): Jump {
  if (!first) return undefined;
  const value = first.when ? evaluate(machine, first.when, scope) : true;
  const [yes, no] = [(): Jump => run(machine, first.body, scope), (): Jump => choose(machine, rest, scope)];
  const when = scope.isPerBar ? conditionOnBar(value) : undefined;
  if (when === undefined) return truthOf(value) ? yes() : no();
  return machine.forked(() => scope.paths.fork(when, yes, no));
}

function loopOverItems(machine: Machine, { target, body }: Of<"for">, items: Value[], scope: Scope): Jump {
  const { paths } = scope;
  const { mark } = paths;
  let jump: Jump;
  for (const item of items) {
    assign(machine, target, item, scope);
    jump = paths.rejoin("continue", mark, run(machine, body, scope)).jump;
    if (jump) break;
  }
  return paths.rejoin("break", mark, jump).jump;
}

function loopOverBars(machine: Machine, statement: Of<"for">, bars: EachBar, scope: Scope): undefined {
  if (scope.isPerBar)
    refuse("a loop over the bars cannot run on each bar", "Use a slice that trails i, or range(i - n, i).");
  const visible: Value[] = [];
  for (let each: Scope | undefined = scope; each; each = each.outer) visible.push(...each.names.values());
  const loop = new BarLoop(bars, containersIn(visible), (steps) => machine.spend(steps));
  machine.spend(visible.length + loop.outer.size + [...nodesIn(statement)].length);
  prepareState(statement, scope.names, (name) => lookUp(name, scope), loop);
  const inner = machine.scopeOf(scope.names, scope.outer, true);
  machine.loop = loop;
  try {
    assign(machine, statement.target, bars.item(loop), inner);
    const ended = inner.paths.rejoin("continue", 0, run(machine, statement.body, inner)).jump;
    const { jump, taken } = inner.paths.rejoin("break", 0, ended);
    if (jump || inner.paths.mark > 0)
      refuseLookAhead("returning from a loop over the bars", "Write the result at i, and return after the loop.");
    loop.finish(taken);
  } catch (error) {
    // The loop's variables are left half made, so no `except` may carry on from here.
    if (error instanceof Refusal) error.exception = undefined;
    throw error;
  } finally {
    machine.loop = undefined;
  }
}

function attempt(machine: Machine, { body, handlers, otherwise, always }: Of<"try">, scope: Scope): Jump {
  if (scope.isPerBar && handlers.length > 0 && [...nodesIn(body)].some(canFailOnABar)) {
    refuse("try cannot catch what fails on some bars only", "Test first, as in x / y if y != 0 else 0.");
  }
  const { mark } = scope.paths;
  let jump: Jump;
  let isCaught = false;
  try {
    jump = run(machine, body, scope);
  } catch (error) {
    const handler = error instanceof Refusal && error.exception && handlerOf(handlers, error.exception);
    if (!handler || (scope.isPerBar && [...nodesIn(body)].some(({ type }) => type === "if"))) throw error;
    isCaught = true;
    if (handler.as) scope.names.set(handler.as, error.message);
    jump = run(machine, handler.body, scope);
  }
  if (!isCaught) jump ??= run(machine, otherwise, scope);
  if (always.length > 0 && scope.paths.mark > mark)
    refuse("finally cannot follow an exit that depends on the bar", "Remove finally.");
  return run(machine, always, scope) ?? jump;
}

export function assign(machine: Machine, target: Expr, value: Value, scope: Scope): undefined {
  machine.spend(1);
  if (target.type === "name") scope.names.set(target.name, value);
  else if (target.type === "index") {
    const [container, key] = [evaluate(machine, target.of, scope), evaluate(machine, target.key, scope)];
    machine.checkChange(container, key);
    writeItem(container, key, value, machine.loop);
  } else if (target.type === "list") {
    const items = itemsOf(value);
    if (items.length !== target.items.length)
      refuse(`there are ${items.length} values to unpack`, "Give a name for each.");
    for (const [at, each] of target.items.entries()) assign(machine, each, items[at], scope);
  } else refuse("this cannot be assigned to", "Assign to a name, or to df['name'].", target.at);
}
