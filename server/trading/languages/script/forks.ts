// In code that runs for each bar, both sides of an `if` are followed, and what they leave behind becomes a choice.
import type { Expression } from "../../strategy/expression.ts";
import { asBool, either } from "./algebra.ts";
import { type Argument, is, isScalar, list, seriesOf, unusable, type Value } from "./values.ts";

/** How a block was left early. It is `gone` when every path has left it, each by an exit that is on record. */
export type Jump = "break" | "continue" | "gone" | { returned: Value } | undefined;

/** Everything that a branch can change. */
export interface Variables {
  maps(): Map<unknown, Value>[];
  /** What a key holds until it is set. */
  initial(key: unknown): Argument;
  spend(steps: number): void;
}

type World = Map<unknown, Value>[];

interface Exit {
  jump: Jump;
  /** No two exits hold on one bar. */
  when: Expression;
  world: World;
}

/** Python's truth of one bar's value, or undefined if it is the same on every bar. */
export function conditionOnBar(value: Value): Expression | undefined {
  if (is(value, "growing list")) return conditionOnBar(value.length());
  if (!is(value, "series") && !is(value, "position")) return undefined;
  const { isNone } = seriesOf(value);
  const { expression } = asBool(value);
  return isNone === undefined ? expression : { op: "all", items: [expression, { op: "not", of: isNone }] };
}

export function isOneValue(value: Value): boolean {
  return isScalar(value) || is(value, "position") || (is(value, "series") && value.dtype !== "time");
}

export function merge(when: Expression, yes: Value, no: Value): Value {
  if (Object.is(yes, no)) return yes;
  if (is(yes, "position") && is(no, "position") && yes.back === no.back && yes.isClipped === no.isClipped) return yes;
  if (isOneValue(yes) && isOneValue(no)) return either(when, yes, no);
  if (is(yes, "list") && is(no, "list") && yes.items.length === no.items.length) {
    return list(yes.items.map((item, at) => merge(when, item, no.items[at])));
  }
  if (is(yes, "chart") || is(no, "chart")) return is(yes, "chart") ? yes : no;
  return unusable("what this holds depends on the bar", "Keep only a number, a condition, text or None in it.");
}

const both = (left: Expression, right: Expression): Expression =>
  left === 1 ? right : { op: "all", items: [left, right] };

/** The paths through one call of a function, or through the script itself. */
export class Paths {
  /** Where the code in hand runs. */
  private path: Expression = 1;
  private readonly exits: Exit[] = [];
  private readonly variables: Variables;

  constructor(variables: Variables) {
    this.variables = variables;
  }

  /** Pass it to `rejoin`, for the exits taken from here on. */
  get mark(): number {
    return this.exits.length;
  }

  fork(when: Expression, yes: () => Jump, no: () => Jump): Jump {
    const [path, mark, before] = [this.path, this.mark, this.capture()];
    const sides: [Expression, () => Jump][] = [
      [when, yes],
      [{ op: "not", of: when }, no],
    ];
    const staying = sides.flatMap(([condition, run]) => {
      this.restore(before);
      this.path = both(path, condition);
      const end = this.end(run());
      if (end.jump && end.jump !== "gone") this.exits.push(end);
      return end.jump ? [] : [end];
    });
    if (staying.length === 0) return "gone";
    this.restore(staying.length === 1 ? staying[0].world : this.merged(when, staying[0].world, staying[1].world));
    this.path = this.mark === mark ? path : { op: "any", items: staying.map((end) => end.when) };
    return undefined;
  }

  /**
   * Brings back the paths that left by `kind` since `mark`, and joins them to the one in hand, which ended with `jump`.
   * Returns how the joined path goes on, and where `kind` was taken.
   */
  rejoin(kind: "break" | "continue", mark: number, jump: Jump): { jump: Jump; taken: Expression[] } {
    const taken = this.take(mark, (exit) => exit.jump === kind);
    if (taken.length === 0) return jump === kind ? { jump: undefined, taken: [this.path] } : { jump, taken: [] };
    const last = this.end(jump);
    if (jump === kind) taken.push(last);
    else if (jump && jump !== "gone") this.exits.push(last);
    const ends = jump ? taken : [...taken, last];
    this.join(ends);
    this.path = { op: "any", items: ends.map(({ when }) => when) };
    return { jump: undefined, taken: taken.map(({ when }) => when) };
  }

  /** What the function returns, over all its paths. */
  result(jump: Jump): Value {
    const returnedBy = (end: Jump): Value => (typeof end === "object" ? end.returned : null);
    if (this.exits.length === 0) return returnedBy(jump);
    const ends = jump === "gone" ? this.exits : [...this.exits, this.end(jump)];
    this.join(ends);
    const values = ends.map((end) => returnedBy(end.jump));
    return values.reduceRight((rest, value, at) => merge(ends[at].when, value, rest));
  }

  private take(mark: number, isWanted: (exit: Exit) => boolean): Exit[] {
    const recent = this.exits.splice(mark);
    this.exits.push(...recent.filter((exit) => !isWanted(exit)));
    return recent.filter(isWanted);
  }

  private join(ends: Exit[]): void {
    this.restore(
      ends.map(({ world }) => world).reduceRight((rest, world, at) => this.merged(ends[at].when, world, rest)),
    );
  }

  private end(jump: Jump): Exit {
    return { jump, when: this.path, world: this.capture() };
  }

  private capture(): World {
    const maps = this.variables.maps();
    this.variables.spend(maps.reduce((keys, map) => keys + map.size, 0) / 10);
    return maps.map((map) => new Map(map));
  }

  private restore(world: World): void {
    for (const [at, map] of this.variables.maps().entries()) {
      map.clear();
      for (const [key, value] of world[at]) map.set(key, value);
    }
  }

  /** A name that only one side sets keeps that value, since Python would fail to read it on the other. */
  private merged(when: Expression, yes: World, no: World): World {
    return yes.map((own, at) => {
      const joined = new Map([...own, ...no[at]]);
      for (const [key, fallback] of joined) {
        const held = (map: Map<unknown, Value>): Value => {
          const value = map.has(key) ? map.get(key) : this.variables.initial(key);
          return value === undefined ? fallback : value;
        };
        joined.set(key, merge(when, held(own), held(no[at])));
      }
      return joined;
    });
  }
}
