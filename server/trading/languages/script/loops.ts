// A loop over the bars. Its body is followed once, for any bar. What it carries from the bar before is a placeholder,
// and when the body is done, each series that it wrote becomes a scan.
import type { Expression } from "../../strategy/expression.ts";
import { knownFrom, usedFrom } from "./fixed-bars.ts";
import { isOneValue, merge } from "./forks.ts";
import { defer, isOfOneBar, lower, refuseOneBarAsSeries } from "./lower.ts";
import { storedIn } from "./subscripts.ts";
import { lookAhead, refuse, refuseLookAhead } from "./syntax.ts";
import {
  type Argument,
  BAR_INDEX,
  type BarReader,
  type EachBar,
  is,
  oneValueOf,
  type Position,
  type Series,
  series,
  unusable,
  type Value,
} from "./values.ts";
import { baseOf } from "./views.ts";

const PARTS = [(value: Series): Expression => value.expression, (value: Series): Expression => value.isNone ?? 0];

function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return (): T => {
    made ??= [make()];
    return made[0];
  };
}

export class BarLoop implements BarReader {
  readonly firstBar: number;
  /** What the body has written on this bar so far, by the series or the list that it belongs to. */
  readonly writes = new Map<unknown, Value>();
  /** The script's dicts whose entries are carried from bar to bar. */
  readonly dicts: Map<unknown, Value>[] = [];
  /** The lists and dicts from before the loop. A change to one outlives the bar. */
  readonly outer: ReadonlySet<unknown>;
  private readonly carriedKeys = new Map<unknown, Set<unknown>>();
  private readonly initials = new Map<unknown, Value>();
  private readonly results = new Map<Series, () => Series>();
  private readonly usedWhole = new Set<Series>();
  /** What to do as the body ends, and then once every line is known. */
  private readonly endings: (() => void)[] = [];
  private readonly closings: (() => void)[] = [];
  private readonly spend: (steps: number) => void;
  /** On which bars the body runs. */
  private runs: Expression;
  private canStop = false;
  private readonly isEveryBar: boolean;

  constructor({ start, step }: EachBar, outer: ReadonlySet<unknown>, spend: (steps: number) => void) {
    this.firstBar = start;
    this.outer = outer;
    this.spend = spend;
    this.isEveryBar = step === 1;
    const hasStarted: Expression = start === 0 ? 1 : { op: "gte", left: BAR_INDEX, right: start };
    const isOnStep: Expression = { op: "eq", left: { op: "mod", left: BAR_INDEX, right: step }, right: start % step };
    this.runs = step === 1 ? hasStarted : { op: "all", items: [hasStarted, isOnStep] };
  }

  initial(key: unknown): Argument {
    return this.initials.get(key);
  }

  /** What `key` holds on this bar: what was written, or else `initial`. */
  current(key: unknown, initial: () => Value): Value {
    if (!this.initials.has(key)) this.initials.set(key, initial());
    return (this.writes.has(key) ? this.writes.get(key) : this.initials.get(key)) ?? null;
  }

  /** The value that the bar before left, where `next` is what the body leaves. `next` is asked once the body is done. */
  carried(initial: Value, next: () => Value): Series {
    const first = oneValueOf(initial);
    const after = once(() => oneValueOf(this.onBarsThatRun(next(), before)));
    const [expression, isNone] = PARTS.map((partOf): Expression => {
      const start = partOf(first);
      if (start === null || typeof start === "number") return defer(() => partOf(after()), 1, start);
      const isFirst: Expression = { op: "lte", left: BAR_INDEX, right: this.firstBar };
      return { op: "if", when: isFirst, yes: start, no: defer(() => partOf(after()), 1) };
    });
    const before: Series = { ...series(expression, first.dtype), isNone };
    return before;
  }

  /** Makes a variable that the body assigns carry its value from bar to bar. */
  carry(variables: Map<unknown, Value>, key: unknown): void {
    this.carriedKeys.set(variables, (this.carriedKeys.get(variables) ?? new Set()).add(key));
    const initial = variables.has(key) ? (variables.get(key) ?? null) : Number.NaN;
    const isWhole = is(initial, "series") && knownFrom(initial.expression) < 0;
    let last: Value = null;
    const refusal = is(initial, "chart") ? initial : undefined;
    const advice = "Carry only a number, a condition, text or None from bar to bar.";
    const carried = isOneValue(initial) && !isWhole && this.carried(initial, () => last);
    variables.set(key, carried || (refusal ?? unusable(`${String(key)} changes in the loop`, advice)));
    this.endings.push(() => {
      last = variables.get(key) ?? null;
      const what = `${String(key)}, which holds the last bar's value after the loop,`;
      variables.set(key, { kind: "chart", refusal: lookAhead(what, "Write it to an array at i, inside the loop.") });
    });
  }

  isCarried(variables: Map<unknown, Value>, key: unknown): boolean {
    return this.carriedKeys.get(variables)?.has(key) ?? false;
  }

  read(view: Series, back: number): Series {
    const of = baseOf(view);
    if (isOfOneBar(of.expression)) refuseOneBarAsSeries();
    const before = { ...of };
    if (back === 0) {
      const [expression, isNone] = PARTS.map((partOf) => defer(() => partOf(before)));
      const untouched = { ...series(expression, of.dtype), isNone: of.isNone === undefined ? undefined : isNone };
      return { ...oneValueOf(this.current(of, () => untouched)) };
    }
    const [expression, isNone] = PARTS.map((partOf) => {
      const start = partOf(before);
      // Before the first bar Python wraps around to the last, which in a filled array still holds its filler.
      const past = defer(
        () => partOf(this.results.get(of)?.() ?? before),
        back,
        typeof start === "number" ? start : null,
      );
      return defer(() =>
        this.results.has(of) || typeof start === "number" ? past : { op: "shift", of: start, bars: back },
      );
    });
    return { ...series(expression, of.dtype), isNone };
  }

  unlessWritten(of: Series, plain: Expression, otherwise: () => Expression): Expression {
    return defer(() => (this.results.has(baseOf(of)) ? otherwise() : plain));
  }

  write(view: Series, { back, isClipped }: Position, value: Value): void {
    if (back > 0 || isClipped)
      refuseLookAhead("writing to a bar before the latest that is read", "Write at i, and loop to len(df).");
    if (back < 0) refuse("a later bar cannot be written", "Write at i, and shift the result after the loop.");
    const of = baseOf(view);
    const before = { ...of };
    this.read(of, 0);
    const stored = storedIn(of, value);
    this.writes.set(
      of,
      is(stored, "series") ? { ...oneValueOf(stored) } : isOneValue(stored) ? stored : oneValueOf(stored),
    );
    if (this.results.has(of)) return;
    const result = once(() =>
      oneValueOf(
        this.onBarsThatRun(
          this.current(of, () => before),
          before,
        ),
      ),
    );
    this.results.set(of, result);
    this.settle(result, (whole) => Object.assign(of, whole));
  }

  /** A series that is used as a whole must stay as it is while the loop runs. */
  noteWhole(value: Value): void {
    if (is(value, "series")) this.usedWhole.add(baseOf(value));
  }

  /** `use` gets the line as a series of its own, once the loop is done. */
  settle(line: () => Series, use: (whole: Series) => void): void {
    let whole: Series;
    this.endings.push(() => this.closings.push(() => use(whole)));
    this.closings.unshift(() => {
      const { expression, dtype, isNone } = line();
      const scanOf = (part: Expression): Expression => usedFrom(this.firstBar, lower(part, this.spend));
      whole = { ...series(scanOf(expression), dtype), isNone: isNone === undefined ? undefined : scanOf(isNone) };
    });
  }

  /** `then` is told whether the body runs on every bar from the first. */
  onEnd(then: (runsOnAll: boolean) => void): void {
    this.endings.push(() => then(this.isEveryBar && !this.canStop));
  }

  /** `breaks` are the conditions on which the body left the loop. */
  finish(breaks: Expression[]): void {
    if ([...this.results.keys()].some((of) => this.usedWhole.has(of))) {
      refuse(
        "the loop writes to a series that it also uses as a whole",
        "Read it at i, before i, or in a slice that trails i.",
      );
    }
    if (breaks.length > 0) {
      const hasStopped = this.carried(false, () => series({ op: "any", items: breaks }, "bool"));
      this.runs = { op: "all", items: [this.runs, { op: "not", of: hasStopped.expression }] };
      this.canStop = true;
    }
    for (const end of this.endings) end();
    for (const close of this.closings) close();
  }

  private onBarsThatRun(value: Value, otherwise: Value): Value {
    return this.runs === 1 ? value : merge(this.runs, value, otherwise);
  }
}
