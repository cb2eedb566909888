// Walks a script with series as symbols. Branches, loops and functions are unrolled; what remains is an expression graph.
import { applyBinary, applyUnary, asBool, choose, mapOne } from "./algebra.ts";
import { builtins, textOf } from "./builtins.ts";
import { keyOf, memberOf, readItem, writeItem } from "./containers.ts";
import { importModule } from "./modules.ts";
import { bind } from "./signatures.ts";
import { type Expr, Refusal, refuse, SCRIPT_LIMITS, type Statement } from "./syntax.ts";
import {
  type Callable,
  is,
  isScalar,
  itemsOf,
  list,
  mismatch,
  refuseUnknown,
  seriesOf,
  truthOf,
  type Value,
} from "./values.ts";

export interface Scope {
  names: Map<string, Value>;
  outer?: Scope;
  /** Inside a comprehension over bars, or a function given to `apply`. */
  isPerBar?: boolean;
}

/** How a block was left early. */
type Jump = "break" | "continue" | { returned: Value } | undefined;
type Node<Type> = Expr & { type: Type };

const CHARACTERS_PER_STEP = 100;
const MAX_DEPTH: number = 3 * SCRIPT_LIMITS.nesting;

function sizeOf(value: Value): number {
  if (is(value, "list")) return value.items.length;
  return is(value, "frame") ? value.columns.size : is(value, "dict") ? value.entries.size : 0;
}

export class Interpreter {
  private steps = 0;
  private depth = 0;

  run(body: Statement[], scope: Scope): Jump {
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
        return this.assign(statement.target, is(old, "series") ? Object.assign(old, value) : value, scope);
      }
      case "import": {
        const module = importModule(statement.module);
        scope.names.set(statement.as, statement.member ? module.member(statement.member) : module);
        return undefined;
      }
      case "if": {
        const taken = statement.branches.find(({ when }) => !when || truthOf(this.evaluate(when, scope)));
        return taken && this.run(taken.body, scope);
      }
      case "for":
        for (const item of itemsOf(this.evaluate(statement.over, scope))) {
          this.assign(statement.target, item, scope);
          const jump = this.run(statement.body, scope);
          if (jump === "break") break;
          if (typeof jump === "object") return jump;
        }
        return undefined;
      case "return":
        return { returned: this.evaluate(statement.value, scope) };
      default:
        return statement.type;
    }
  }

  private assign(target: Expr, value: Value, scope: Scope): undefined {
    this.spend(1);
    if (target.type === "name") scope.names.set(target.name, value);
    else if (target.type === "index")
      writeItem(this.evaluate(target.of, scope), this.evaluate(target.key, scope), value);
    else if (target.type === "list") {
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
      case "attribute":
        return memberOf(value(node.of), node.name);
      case "index":
        return readItem(value(node.of), value(node.key));
      case "slice":
        return node.isWhole
          ? { kind: "everything" }
          : refuse("slices are not supported", "Use shift(n) or rolling(n).");
      case "call": {
        const callee = value(node.callee);
        if (!is(callee, "function")) return mismatch(callee, "a function before (");
        return callee.call(
          node.positional.map(value),
          node.keywords.map(([name, given]) => [name, value(given)]),
          scope.isPerBar,
        );
      }
      case "unary": {
        const of = value(node.of);
        if (node.operator !== "not") return applyUnary(node.operator, of);
        return scope.isPerBar && is(of, "series") ? mapOne("not", asBool(of)) : !truthOf(of);
      }
      case "binary": {
        const left = value(node.left);
        const right = (): Value => value(node.right);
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

  private resolve(name: string, scope: Scope): Value {
    for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
      const value = inner.names.get(name);
      if (value !== undefined) return value;
    }
    if (builtins.has(name)) return builtins.of(null, name, "the name");
    return refuseUnknown("the name", name, [...builtins.names, ...[...scope.names.keys()].slice(0, 200)]);
  }

  private branch(when: Value, yes: () => Value, no: () => Value, scope: Scope): Value {
    if (scope.isPerBar && is(when, "series")) return choose(asBool(when).expression, yes(), no());
    return truthOf(when) ? yes() : no();
  }

  private comprehend(node: Node<"comprehension">, scope: Scope): Value {
    const over = this.evaluate(node.over, scope);
    const inner: Scope = { ...scope, names: new Map(), outer: scope };
    if (!is(over, "series") && !is(over, "bars")) {
      const kept = [...itemsOf(over)].flatMap((item) => {
        this.assign(node.target, item, inner);
        return !node.filter || truthOf(this.evaluate(node.filter, inner)) ? [this.evaluate(node.item, inner)] : [];
      });
      return list(kept);
    }
    // Most lists over bars are chart markers, so one that cannot be a series is refused only if it is used as one.
    try {
      if (node.filter) refuse("rows cannot be dropped", "Write [x if condition else None for …].");
      this.assign(node.target, is(over, "bars") ? over.item : over, inner);
      return { ...seriesOf(this.evaluate(node.item, { ...inner, isPerBar: true })) };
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
      const scope: Scope = { names: new Map(), outer, isPerBar };
      for (const [at, name] of names.entries()) {
        const value = given[at] === undefined ? fallbacks[at] : given[at];
        scope.names.set(name, value === undefined ? mismatch(value, `the argument ${name.slice(0, 60)}`) : value);
      }
      const jump = this.run(body, scope);
      return typeof jump === "object" ? jump.returned : null;
    };
    return { kind: "function", call };
  }
}
