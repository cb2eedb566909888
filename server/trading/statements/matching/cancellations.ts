import { sum } from "../../exact.ts";
import type { KnownFill } from "./history.ts";

export interface Cancellations {
  /** Each fill that never happened, with the row that undoes it or that it undoes. */
  pairs: Map<KnownFill, KnownFill>;
  /** Cancellations of a fill that no file has shown. */
  unmatched: Set<KnownFill>;
}

/** Pairs each cancellation with the latest fill of its size and price on the other side. */
export function findCancellations(fills: readonly KnownFill[]): Cancellations {
  const found: Cancellations = { pairs: new Map(), unmatched: new Set() };
  if (!fills.some((fill) => fill.cancels)) return found;
  const standing = new Map<string, KnownFill[]>();
  const keyOf = (fill: KnownFill, sign: number): string => `${sign * Number(fill.quantity)}|${Number(fill.price)}`;
  for (const fill of fills) {
    const opposites = standing.get(keyOf(fill, -1));
    const other = opposites?.at(-1);
    // Rows of one moment come in any order.
    if (other && (fill.cancels || (other.cancels && other.timeMs === fill.timeMs))) {
      opposites?.pop();
      found.pairs.set(fill, other).set(other, fill);
      found.unmatched.delete(other);
      continue;
    }
    if (fill.cancels) found.unmatched.add(fill);
    const key = keyOf(fill, 1);
    (standing.get(key) ?? standing.set(key, []).get(key))?.push(fill);
  }
  return found;
}

/** What was charged for cancelled fills and not given back. */
export function feesKept(cancelled: readonly KnownFill[]): string {
  return sum(cancelled.map((fill) => fill.fee)).toString();
}
