// A list that a loop over the bars appends to. With one item for each bar, it ends as a series.
import { mapTwo, prepend } from "./algebra.ts";
import { conditionOnBar, merge } from "./forks.ts";
import type { BarLoop } from "./loops.ts";
import { defer } from "./lower.ts";
import { readSeries } from "./subscripts.ts";
import { refuse, SCRIPT_LIMITS } from "./syntax.ts";
import {
  type BarReader,
  type GrowingList,
  is,
  oneValueOf,
  type Series,
  series,
  unusable,
  type Value,
  wholeOf,
} from "./values.ts";
import { vectorOf } from "./vectors.ts";

const ADVICE = "Append exactly once on each bar, or write to np.zeros(len(df)) at i.";

/** Turns the list itself into each thing that it becomes, so that every name for it follows. */
export function grow(list: Extract<Value, { kind: "list" }>, loop: BarLoop): void {
  const become = (value: Value): void => void Object.assign(list, { items: undefined }, value);
  const initial = list.items;
  const [countKey, itemKey] = [{}, {}];
  /** How many items this bar has added, and the latest of them. */
  const added = (): Value => loop.current(countKey, () => 0);
  const item = (): Value => loop.current(itemKey, () => Number.NaN);
  let isOnePerBar = false;
  let hasSeveral = false;
  const ifAdded = (yes: Value, no: Value): Value => {
    const when = conditionOnBar(added());
    return when === undefined ? (added() ? yes : no) : merge(when, yes, no);
  };

  const lengthBefore: Series = loop.carried(initial.length, () => length());
  const length = (): Value => mapTwo("add", lengthBefore, added());
  /** The items from the end, as the bar before left them. */
  const tail: Series[] = [];
  const before = (place: number): Series => {
    tail[place] ??= loop.carried(place > initial.length ? Number.NaN : (initial.at(-place) ?? null), () => {
      if (hasSeveral) refuse("a list that is read gets several items on one bar", ADVICE);
      return fromEnd(place);
    });
    return tail[place];
  };
  const fromEnd = (place: number): Value => ifAdded(place === 1 ? item() : before(place - 1), before(place));
  const checked = (value: Value): Series => {
    const { expression, ...rest } = oneValueOf(value);
    const isAligned = (): boolean => isOnePerBar && initial.length === loop.firstBar;
    return {
      ...rest,
      expression: defer(() => (isAligned() ? expression : refuse("this list has no item for each bar", ADVICE))),
    };
  };
  const byPosition: BarReader = {
    firstBar: loop.firstBar,
    read: (_, back) =>
      checked(back === 0 ? item() : before(wholeOf(back, "the distance back", 1, SCRIPT_LIMITS.items))),
    unlessWritten: (_, __, otherwise) => defer(otherwise),
  };

  const growing: GrowingList = {
    kind: "growing list",
    length,
    append(value): void {
      hasSeveral ||= added() !== 0;
      item();
      loop.writes.set(countKey, mapTwo("add", added(), 1)).set(itemKey, value);
    },
    read(key): Value {
      const place = (value: Value): number => -wholeOf(value, "the place from the end", -SCRIPT_LIMITS.items, -1);
      if (typeof key === "number" && key >= 0 && key < initial.length) return initial[key];
      if (typeof key === "number") return fromEnd(place(key));
      if (!is(key, "slice") || key.to !== null) {
        if (!is(key, "position") && !(is(key, "slice") && is(key.to, "position"))) place(key);
        return readSeries({ ...series(null), isArray: true }, key, false, byPosition);
      }
      const places = Array.from({ length: place(key.from) }, (_, at) => place(key.from) - at);
      const present = places.map((each) => mapTwo("gte", length(), each));
      return { ...vectorOf(places.map(fromEnd)), isRagged: true, present: () => present };
    },
  };
  become(growing);

  loop.onEnd((runsOnAll) => {
    const last = item();
    isOnePerBar = runsOnAll && added() === 1;
    const skipped = loop.firstBar - initial.length;
    const isPlain = !is(last, "chart") && !is(last, "dict") && !is(last, "list") && !is(last, "frame");
    if (!isOnePerBar || !isPlain || skipped < 0 || (skipped > 0 && initial.length > 0)) {
      become(is(last, "chart") ? last : unusable("this list has no single value for each bar", ADVICE));
    } else {
      loop.settle(
        () => oneValueOf(last),
        (whole) =>
          become(skipped > 0 ? { kind: "part", of: { ...whole, isArray: true }, skipped } : prepend(initial, whole)),
      );
    }
  });
}
