import { roundTo } from "../../trading/exact.ts";
import type { Tally } from "./tables.ts";

export function round(value: number, places = 4): number {
  return roundTo(value, places);
}

/** Weak outcomes are noise, so only the strong buckets count. */
export function accuracyOf({
  strong_correct,
  strong_incorrect,
}: Pick<Tally, "strong_correct" | "strong_incorrect">): number | null {
  const strong = strong_correct + strong_incorrect;
  return strong === 0 ? null : round(strong_correct / strong);
}
