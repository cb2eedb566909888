// Gives each expression of a script its value. A function's body goes back to `statements.ts`.
import { applyBinary, applyUnary, mapOne } from "./algebra.ts";
import { builtins, textOf } from "./builtins.ts";
import { keyOf, memberOf, readItem } from "./containers.ts";
import { conditionOnBar, type Jump, merge } from "./forks.ts";
import { lookUp, type Machine, type Scope } from "./machine.ts";
import { LOCATORS } from "./series-methods.ts";
import { bind } from "./signatures.ts";
import { assign, run } from "./statements.ts";
import { type Expr, Refusal, refuse, refuseLookAhead, SCRIPT_LIMITS } from "./syntax.ts";
import {
  barsOf,
  type Callable,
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

type Node<Type> = Expr & { type: Type };

function sizeOf(value: Value): number {
  if (is(value, "list")) return value.items.length;
  if (is(value, "vector") && !value.shortcut) return value.items().length;
  return is(value, "frame") ? value.columns.size : is(value, "dict") ? value.entries.size : 0;
}

export function evaluate(machine: Machine, node: Expr, scope: Scope): Value {
  return machine.at(node.at, () => {
    const value = compute(machine, node, scope);
    machine.spend(sizeOf(value));
    return value;
  });
}

function compute(machine: Machine, node: Expr, scope: Scope): Value {
  const value = (inner: Expr): Value => evaluate(machine, inner, scope);
  const whole = (inner: Expr): Value => {
    const operand = value(inner);
    machine.loop?.noteWhole(operand);
    return operand;
  };
  switch (node.type) {
    case "literal":
      return node.value;
    case "name":
      return resolve(node.name, scope);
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
      if (node.name === "append") machine.checkChange(of);
      return memberOf(of, node.name);
    }
    case "index":
      return readItem(value(node.of), value(node.key), machine.loop);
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
      if (node.operator === "and") return branch(machine, left, right, () => left, scope);
      return node.operator === "or"
        ? branch(machine, left, () => left, right, scope)
        : applyBinary(node.operator, left, right());
    }
    case "conditional":
      return branch(
        machine,
        value(node.when),
        () => value(node.yes),
        () => value(node.no),
        scope,
      );
    case "comprehension":
      return comprehend(machine, node, scope);
    default:
      return define(machine, node, scope);
  }
}

function resolve(name: string, scope: Scope): Value {
  const value = lookUp(name, scope);
  if (value !== undefined) return value;
  if (builtins.has(name)) return builtins.of(null, name, "the name");
  return refuseUnknown("the name", name, [...builtins.names, ...[...scope.names.keys()].slice(0, 200)]);
}

function branch(machine: Machine, value: Value, yes: () => Value, no: () => Value, scope: Scope): Value {
  const when = scope.isPerBar ? conditionOnBar(value) : undefined;
  if (when === undefined) return truthOf(value) ? yes() : no();
  const results: Value[] = [];
  const side = (valueOfSide: () => Value) => (): Jump => void results.push(valueOfSide());
  // A side may append or write, which only a loop allows.
  machine.forked(() => (machine.loop ? scope.paths.fork(when, side(yes), side(no)) : results.push(yes(), no())));
  return merge(when, results[0], results[1]);
}

function comprehend(machine: Machine, node: Node<"comprehension">, scope: Scope): Value {
  const over = evaluate(machine, node.over, scope);
  const inner: Scope = { ...scope, names: new Map(), outer: scope };
  const bars = barsOf(over);
  if (bars && machine.loop)
    refuse("a list over the bars cannot be made on each bar", "Make it before the loop, or use a slice.");
  if (!bars) {
    const present: Value[] = [];
    const kept = [...itemsOf(over)].flatMap((item) => {
      assign(machine, node.target, item, inner);
      const isKept = node.filter ? evaluate(machine, node.filter, inner) : true;
      const when = scope.isPerBar ? conditionOnBar(isKept) : undefined;
      if (when === undefined && !truthOf(isKept)) return [];
      present.push(when === undefined || series(when, "bool"));
      return [evaluate(machine, node.item, inner)];
    });
    return present.every(isScalar)
      ? list(kept)
      : { ...vectorOf(kept), isRagged: true, present: (): Value[] => present };
  }
  // Most lists over bars are chart markers, so one that cannot be a series is refused only if it is used as one.
  try {
    if (node.filter) refuse("rows cannot be dropped", "Write [x if condition else None for …].");
    if (bars.step !== 1) refuse("rows cannot be dropped", "Leave the step out.");
    assign(machine, node.target, bars.item({ ...WHOLE_BARS, firstBar: bars.start }), inner);
    const of = { ...oneValueOf(evaluate(machine, node.item, { ...inner, isPerBar: true })), isArray: true };
    return bars.start === 0 ? of : { kind: "part", of, skipped: bars.start };
  } catch (error) {
    if (!(error instanceof Refusal) || error.isLookAhead) throw error;
    // Building a refusal costs as much as many steps.
    machine.spend(1_000);
    error.at ??= node.at;
    return { kind: "chart", refusal: error };
  }
}

function define(machine: Machine, { parameters, body }: Node<"function">, outer: Scope): Callable {
  const fallbacks = parameters.map(({ fallback }) => fallback && evaluate(machine, fallback, outer));
  const names = parameters.map(({ name }) => name);
  machine.spend(names.length);
  const call: Callable["call"] = (positional, keywords, isPerBar) => {
    machine.spend(names.length);
    const given = bind("the function", names, positional, keywords);
    const scope = machine.scopeOf(new Map(), outer, isPerBar);
    for (const [at, name] of names.entries()) {
      const value = given[at] === undefined ? fallbacks[at] : given[at];
      scope.names.set(name, value === undefined ? mismatch(value, `the argument ${name.slice(0, 60)}`) : value);
    }
    return scope.paths.result(run(machine, body, scope));
  };
  return { kind: "function", call };
}
