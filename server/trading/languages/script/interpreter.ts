// Walks a script with series as symbols. Functions and loops over fixed lists are unrolled, and a loop over the bars
// becomes a scan. What remains is an expression graph.
import { applyBinary, applyUnary, mapOne } from "./algebra.ts";
import { builtins, textOf } from "./builtins.ts";
import { handlerOf } from "./checks.ts";
import { keyOf, memberOf, readItem, writeItem } from "./containers.ts";
import { conditionOnBar, type Jump, merge, Paths } from "./forks.ts";
import { containersIn, prepareState } from "./loop-state.ts";
import { BarLoop } from "./loops.ts";
import { importModule } from "./modules.ts";
import { LOCATORS } from "./series-methods.ts";
import { bind } from "./signatures.ts";
import {
  type Expr,
  nodesIn,
  Refusal,
  raise,
  refuse,
  refuseLookAhead,
  SCRIPT_LIMITS,
  type Statement,
} from "./syntax.ts";
import {
  type Argument,
  barsOf,
  type Callable,
  type EachBar,
  is,
  isScalar,
  itemsOf,
  list,
  mismatch,
  oneValueOf,
  refuseUnknown,
  series,
  truthOf,
  type Value,
  WHOLE_BARS,
} from "./values.ts";
import { vectorOf } from "./vectors.ts";

interface Scope {
  names: Map<string, Value>;
  paths: Paths;
  outer?: Scope;
  /** Inside a loop or a comprehension over bars, or a function given to `apply`. */
  isPerBar?: boolean;
}

type Of<Type> = Statement & { type: Type };
type Node<Type> = Expr & { type: Type };

const CHARACTERS_PER_STEP = 100;
const MAX_DEPTH: number = 3 * SCRIPT_LIMITS.nesting;

function sizeOf(value: Value): number {
  if (is(value, "list")) return value.items.length;
  if (is(value, "vector") && !value.shortcut) return value.items().length;
  return is(value, "frame") ? value.columns.size : is(value, "dict") ? value.entries.size : 0;
}

/** Python's floats raise on a division by zero, and `int` does on a missing value. */
function canFailOnABar(node: Expr | Statement): boolean {
  if (node.type === "binary" || node.type === "update") return ["/", "//", "%"].includes(node.operator);
  return node.type === "raise" || (node.type === "name" && ["int", "round", "math"].includes(node.name));
}

export class Interpreter {
  private steps = 0;
  private depth = 0;
  private loop: BarLoop | undefined;
  /** How many branches that depend on the bar enclose the code in hand. */
  private forks = 0;

  runScript(body: Statement[], names: Map<string, Value>): void {
    if (this.run(body, this.scopeOf(names)))
      refuse("return, break or continue is out of place", "Use them inside def or for.");
  }

  private scopeOf(names: Map<string, Value>, outer?: Scope, isPerBar?: boolean): Scope {
    const paths = new Paths({
      maps: (): Map<unknown, Value>[] => (this.loop ? [names, this.loop.writes, ...this.loop.dicts] : [names]),
      initial: (key): Argument => this.loop?.initial(key),
      spend: (steps): void => this.spend(steps),
    });
    return { names, paths, outer, isPerBar };
  }

  private run(body: Statement[], scope: Scope): Jump {
    for (const statement of body) {
      const jump = this.at(statement.at, () => this.execute(statement, scope));
      if (jump) return jump;
    }
    return undefined;
  }

  /** Counts the work, and gives a refusal the position of the innermost node. */
  private at<T>(offset: number, work: () => T): T {
    this.depth++;
    try {
      this.spend(1);
      if (this.depth > MAX_DEPTH) refuse("calls nest too deep", "Write it without recursion.");
      const result = work();
      // Whatever takes a text next may go through all of it.
      if (typeof result === "string") this.spend(Math.floor(result.length / CHARACTERS_PER_STEP));
      return result;
    } catch (error) {
      if (error instanceof Refusal) error.at ??= offset;
      throw error;
    } finally {
      this.depth--;
    }
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > SCRIPT_LIMITS.steps)
      refuse(`the script takes over ${SCRIPT_LIMITS.steps} steps`, "Shorten its loops.");
  }

  private execute(statement: Statement, scope: Scope): Jump {
    switch (statement.type) {
      case "assign": {
        const value = this.evaluate(statement.value, scope);
        for (const target of statement.targets) this.assign(target, value, scope);
        return undefined;
      }
      case "update": {
        const old = this.evaluate(statement.target, scope);
        const value = applyBinary(statement.operator, old, this.evaluate(statement.value, scope));
        return this.assign(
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
        return this.choose(statement.branches, scope);
      case "for": {
        const over = this.evaluate(statement.over, scope);
        const bars = barsOf(over);
        return bars ? this.loopOverBars(statement, bars, scope) : this.loopOverItems(statement, itemsOf(over), scope);
      }
      case "try":
        return this.attempt(statement, scope);
      case "raise":
        if (this.forks > 0) refuse("an exception cannot depend on the bar", "Use continue, or set no signal.");
        return raise(statement.exception, `the script raises ${statement.exception}`, "Check its parameters.");
      case "return":
        return { returned: this.evaluate(statement.value, scope) };
      default:
        return statement.type;
    }
  }

  private choose([first, ...rest]: Of<"if">["branches"], scope: Scope): Jump {
    if (!first) return undefined;
    const value = first.when ? this.evaluate(first.when, scope) : true;
    const [yes, no] = [(): Jump => this.run(first.body, scope), (): Jump => this.choose(rest, scope)];
    const when = scope.isPerBar ? conditionOnBar(value) : undefined;
    if (when === undefined) return truthOf(value) ? yes() : no();
    return this.forked(() => scope.paths.fork(when, yes, no));
  }

  private forked<T>(run: () => T): T {
    this.forks++;
    try {
      return run();
    } finally {
      this.forks--;
    }
  }

  private loopOverItems({ target, body }: Of<"for">, items: Value[], scope: Scope): Jump {
    const { paths } = scope;
    const { mark } = paths;
    let jump: Jump;
    for (const item of items) {
      this.assign(target, item, scope);
      jump = paths.rejoin("continue", mark, this.run(body, scope)).jump;
      if (jump) break;
    }
    return paths.rejoin("break", mark, jump).jump;
  }

  private loopOverBars(statement: Of<"for">, bars: EachBar, scope: Scope): undefined {
    if (scope.isPerBar)
      refuse("a loop over the bars cannot run on each bar", "Use a slice that trails i, or range(i - n, i).");
    const visible: Value[] = [];
    for (let each: Scope | undefined = scope; each; each = each.outer) visible.push(...each.names.values());
    const loop = new BarLoop(bars, containersIn(visible), (steps) => this.spend(steps));
    this.spend(visible.length + loop.outer.size + [...nodesIn(statement)].length);
    prepareState(statement, scope.names, (name) => this.lookUp(name, scope), loop);
    const inner = this.scopeOf(scope.names, scope.outer, true);
    this.loop = loop;
    try {
      this.assign(statement.target, bars.item(loop), inner);
      const ended = inner.paths.rejoin("continue", 0, this.run(statement.body, inner)).jump;
      const { jump, taken } = inner.paths.rejoin("break", 0, ended);
      if (jump || inner.paths.mark > 0)
        refuseLookAhead("returning from a loop over the bars", "Write the result at i, and return after the loop.");
      loop.finish(taken);
    } catch (error) {
      // The loop's variables are left half made, so no `except` may carry on from here.
      if (error instanceof Refusal) error.exception = undefined;
      throw error;
    } finally {
      this.loop = undefined;
    }
  }

  private attempt({ body, handlers, otherwise, always }: Of<"try">, scope: Scope): Jump {
    if (scope.isPerBar && handlers.length > 0 && [...nodesIn(body)].some(canFailOnABar)) {
      refuse("try cannot catch what fails on some bars only", "Test first, as in x / y if y != 0 else 0.");
    }
    const { mark } = scope.paths;
    let jump: Jump;
    let isCaught = false;
    try {
      jump = this.run(body, scope);
    } catch (error) {
      const handler = error instanceof Refusal && error.exception && handlerOf(handlers, error.exception);
      if (!handler || (scope.isPerBar && [...nodesIn(body)].some(({ type }) => type === "if"))) throw error;
      isCaught = true;
      if (handler.as) scope.names.set(handler.as, error.message);
      jump = this.run(handler.body, scope);
    }
    if (!isCaught) jump ??= this.run(otherwise, scope);
    if (always.length > 0 && scope.paths.mark > mark)
      refuse("finally cannot follow an exit that depends on the bar", "Remove finally.");
    return this.run(always, scope) ?? jump;
  }

  /** A change to a list or a dict is not undone with a branch, and the loop does not carry it to the next bar. */
  private checkChange(container: Value, key?: Value): void {
    if (is(container, "dict") && this.loop?.isCarried(container.entries, key)) return;
    const isFixed = is(container, "list") || is(container, "dict");
    if (isFixed ? this.forks > 0 || this.loop?.outer.has(container) : this.forks > 0 && !this.loop) {
      refuse(
        "this change depends on the bar",
        "Use a variable, a series written at i, or append in the loop's own body.",
      );
    }
  }

  private assign(target: Expr, value: Value, scope: Scope): undefined {
    this.spend(1);
    if (target.type === "name") scope.names.set(target.name, value);
    else if (target.type === "index") {
      const [container, key] = [this.evaluate(target.of, scope), this.evaluate(target.key, scope)];
      this.checkChange(container, key);
      writeItem(container, key, value, this.loop);
    } else if (target.type === "list") {
      const items = itemsOf(value);
      if (items.length !== target.items.length)
        refuse(`there are ${items.length} values to unpack`, "Give a name for each.");
      for (const [at, each] of target.items.entries()) this.assign(each, items[at], scope);
    } else refuse("this cannot be assigned to", "Assign to a name, or to df['name'].", target.at);
  }

  private evaluate(node: Expr, scope: Scope): Value {
    return this.at(node.at, () => {
      const value = this.compute(node, scope);
      this.spend(sizeOf(value));
      return value;
    });
  }

  private compute(node: Expr, scope: Scope): Value {
    const value = (inner: Expr): Value => this.evaluate(inner, scope);
    const whole = (inner: Expr): Value => {
      const operand = value(inner);
      this.loop?.noteWhole(operand);
      return operand;
    };
    switch (node.type) {
      case "literal":
        return node.value;
      case "name":
        return this.resolve(node.name, scope);
      case "list":
        return list(node.items.map(value));
      case "format": {
        const parts = node.items.map(value).map((part) => (isScalar(part) ? textOf(part) : "…"));
        return parts
          .map((part) => part.slice(0, SCRIPT_LIMITS.items))
          .join("")
          .slice(0, SCRIPT_LIMITS.items);
      }
      case "dict":
        return { kind: "dict", entries: new Map(node.entries.map(([key, item]) => [keyOf(value(key)), value(item)])) };
      case "attribute": {
        const of = [...LOCATORS, "values", "to_numpy", "index", "shape", "size"].includes(node.name)
          ? value(node.of)
          : whole(node.of);
        if (node.name === "append") this.checkChange(of);
        return memberOf(of, node.name);
      }
      case "index":
        return readItem(value(node.of), value(node.key), this.loop);
      case "slice": {
        const [from, to, step] = [node.from, node.to, node.step].map((bound) => (bound ? value(bound) : null));
        if (typeof step === "number" && step < 0) refuseLookAhead("going through the bars backward", "Use shift(n).");
        if (step !== null && step !== 1) refuse("a slice cannot have a step", "Leave the step out.");
        return from === null && to === null ? { kind: "everything" } : { kind: "slice", from, to };
      }
      case "call": {
        const callee = value(node.callee);
        if (!is(callee, "function")) return mismatch(callee, "a function before (");
        const argument = callee.name === undefined || callee.name === "len" ? value : whole;
        const positional = node.positional.map(argument);
        return callee.call(
          positional,
          node.keywords.map(([name, given]) => [name, argument(given)]),
          scope.isPerBar,
        );
      }
      case "unary": {
        const of = whole(node.of);
        // One bar's True is a number to `-`.
        if (node.operator === "-" && scope.isPerBar) return mapOne("neg", of);
        if (node.operator !== "not") return applyUnary(node.operator, of);
        const when = scope.isPerBar ? conditionOnBar(of) : undefined;
        return when === undefined ? !truthOf(of) : series({ op: "not", of: when }, "bool");
      }
      case "binary": {
        const left = whole(node.left);
        const right = (): Value => whole(node.right);
        if (node.operator === "and") return this.branch(left, right, () => left, scope);
        return node.operator === "or"
          ? this.branch(left, () => left, right, scope)
          : applyBinary(node.operator, left, right());
      }
      case "conditional":
        return this.branch(
          value(node.when),
          () => value(node.yes),
          () => value(node.no),
          scope,
        );
      case "comprehension":
        return this.comprehend(node, scope);
      default:
        return this.define(node, scope);
    }
  }

  private lookUp(name: string, scope: Scope): Argument {
    for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
      const value = inner.names.get(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  private resolve(name: string, scope: Scope): Value {
    const value = this.lookUp(name, scope);
    if (value !== undefined) return value;
    if (builtins.has(name)) return builtins.of(null, name, "the name");
    return refuseUnknown("the name", name, [...builtins.names, ...[...scope.names.keys()].slice(0, 200)]);
  }

  private branch(value: Value, yes: () => Value, no: () => Value, scope: Scope): Value {
    const when = scope.isPerBar ? conditionOnBar(value) : undefined;
    if (when === undefined) return truthOf(value) ? yes() : no();
    const results: Value[] = [];
    const side = (run: () => Value) => (): Jump => void results.push(run());
    // A side may append or write, which only a loop allows.
    this.forked(() => (this.loop ? scope.paths.fork(when, side(yes), side(no)) : results.push(yes(), no())));
    return merge(when, results[0], results[1]);
  }

  private comprehend(node: Node<"comprehension">, scope: Scope): Value {
    const over = this.evaluate(node.over, scope);
    const inner: Scope = { ...scope, names: new Map(), outer: scope };
    const bars = barsOf(over);
    if (bars && this.loop)
      refuse("a list over the bars cannot be made on each bar", "Make it before the loop, or use a slice.");
    if (!bars) {
      const present: Value[] = [];
      const kept = [...itemsOf(over)].flatMap((item) => {
        this.assign(node.target, item, inner);
        const isKept = node.filter ? this.evaluate(node.filter, inner) : true;
        const when = scope.isPerBar ? conditionOnBar(isKept) : undefined;
        if (when === undefined && !truthOf(isKept)) return [];
        present.push(when === undefined || series(when, "bool"));
        return [this.evaluate(node.item, inner)];
      });
      return present.every(isScalar)
        ? list(kept)
        : { ...vectorOf(kept), isRagged: true, present: (): Value[] => present };
    }
    // Most lists over bars are chart markers, so one that cannot be a series is refused only if it is used as one.
    try {
      if (node.filter) refuse("rows cannot be dropped", "Write [x if condition else None for …].");
      if (bars.step !== 1) refuse("rows cannot be dropped", "Leave the step out.");
      this.assign(node.target, bars.item({ ...WHOLE_BARS, firstBar: bars.start }), inner);
      const of = { ...oneValueOf(this.evaluate(node.item, { ...inner, isPerBar: true })), isArray: true };
      return bars.start === 0 ? of : { kind: "part", of, skipped: bars.start };
    } catch (error) {
      if (!(error instanceof Refusal) || error.isLookAhead) throw error;
      // Building a refusal costs as much as many steps.
      this.spend(1_000);
      error.at ??= node.at;
      return { kind: "chart", refusal: error };
    }
  }

  private define({ parameters, body }: Node<"function">, outer: Scope): Callable {
    const fallbacks = parameters.map(({ fallback }) => fallback && this.evaluate(fallback, outer));
    const names = parameters.map(({ name }) => name);
    this.spend(names.length);
    const call: Callable["call"] = (positional, keywords, isPerBar) => {
      this.spend(names.length);
      const given = bind("the function", names, positional, keywords);
      const scope = this.scopeOf(new Map(), outer, isPerBar);
      for (const [at, name] of names.entries()) {
        const value = given[at] === undefined ? fallbacks[at] : given[at];
        scope.names.set(name, value === undefined ? mismatch(value, `the argument ${name.slice(0, 60)}`) : value);
      }
      return scope.paths.result(this.run(body, scope));
    };
    return { kind: "function", call };
  }
}
