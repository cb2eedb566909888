import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Decision } from "../tables.ts";
import { sharedWords } from "./wording.ts";

export type Fingerprint = Pick<Decision, "words" | "quality_breakdown">;

/** This many alike are a habit; the next one is a flood. */
const TOLERATED = 5;

function isEmpty({ quality_breakdown }: Fingerprint): boolean {
  return quality_breakdown.factor_specificity === 0;
}

function areAlike({ words: first }: Fingerprint, { words: second }: Fingerprint): boolean {
  return sharedWords(first, second) >= 0.75 * Math.max(first.length, second.length);
}

/** `recent` is what the same account submitted in the last day. */
export function abuseFlags(next: Fingerprint, recent: readonly Fingerprint[]): Schemas["AbuseFlags"] {
  const flags: Schemas["AbuseFlags"] = [];
  if (recent.filter((earlier) => areAlike(earlier, next)).length >= TOLERATED) flags.push("near_duplicate_flood");
  if (isEmpty(next) && recent.filter(isEmpty).length >= TOLERATED) flags.push("empty_flood");
  return flags;
}
