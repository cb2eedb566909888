// The formulas of docs/apis/decisions.md. Returns are fractions of the market's price at submission.
import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import { reaches, stopGoesFirst } from "../../../trading/levels.ts";
import { round } from "../figures.ts";
import type { Submission } from "../tables.ts";

export type Call = Pick<Submission, "direction" | "time_frame" | "price_at_decision" | "price_targets" | "confidence">;

export interface PricePath {
  entry: number;
  exit: number;
  /** Each bar between them, oldest first. */
  open: ArrayLike<number>;
  high: ArrayLike<number>;
  low: ArrayLike<number>;
}

export interface Movement {
  /** The price's own return. */
  change: number;
  /** The same from the call's side. For a neutral call any move is adverse. */
  gain: number;
  best: number;
  worst: number;
  target: number | null;
  stop: number | null;
  firstReached: "target" | "stop" | null;
}

export type Grade = Pick<Schemas["Outcome"], "metrics" | "overall_grade" | "overall_score" | "grade_breakdown"> & {
  result_bucket: Schemas["Bucket"];
};

const DIRECTION_POINTS: Record<Schemas["Bucket"], number> = {
  strong_correct: 4,
  weak_correct: 3,
  weak_incorrect: 1,
  strong_incorrect: 0,
};
const LETTERS: Record<string, number> = {
  "A+": 3.9,
  A: 3.75,
  "A-": 3.5,
  "B+": 3.15,
  B: 2.85,
  "B-": 2.5,
  "C+": 2.15,
  C: 1.85,
  "C-": 1.5,
  D: 1,
};

export function isFarFromMarket(statedPrice: number, marketPrice: number): boolean {
  return Math.abs(statedPrice / marketPrice - 1) > 0.1;
}

export function measure({ direction, price_at_decision: stated, price_targets }: Call, path: PricePath): Movement {
  const gainAt = (price: number, from = path.entry): number => {
    const change = price / from - 1;
    if (direction === "neutral") return -Math.abs(change);
    return direction === "bearish" ? -change : change;
  };
  // Levels quoted on another price scale keep their distance in percent.
  const base = stated !== undefined && isFarFromMarket(stated, path.entry) ? stated : path.entry;
  const level = (price?: number): number | null =>
    price === undefined || direction === "neutral" ? null : gainAt(price, base);
  const [target, stop] = [level(price_targets?.target), level(price_targets?.stop_loss)];
  const movement: Movement = {
    change: path.exit / path.entry - 1,
    gain: gainAt(path.exit),
    best: 0,
    worst: 0,
    target,
    stop,
    firstReached: null,
  };
  for (let at = 0; at <= path.high.length; at++) {
    const gains = [gainAt(path.high[at] ?? path.exit), gainAt(path.low[at] ?? path.exit)];
    movement.best = Math.max(movement.best, ...gains);
    movement.worst = Math.min(movement.worst, ...gains);
    // Seen from the call's side and counted from 1, gains are the prices of a long position.
    const hitsStop = stop !== null && reaches(-1 - movement.worst, -1 - stop);
    const hitsTarget = target !== null && target > 0 && reaches(1 + movement.best, 1 + target);
    const open = 1 + gainAt(path.open[at] ?? path.exit);
    if (hitsStop && (!hitsTarget || stopGoesFirst({ open, close: open }, 1, 1 + stop, 1 + target)))
      movement.firstReached ??= "stop";
    if (hitsTarget) movement.firstReached ??= "target";
  }
  return movement;
}

function bucketOf({ direction }: Call, { gain }: Movement, threshold: number): Schemas["Bucket"] {
  if (direction === "neutral") {
    if (-gain < threshold) return -gain <= threshold / 2 ? "strong_correct" : "weak_correct";
    return -gain < 2 * threshold ? "weak_incorrect" : "strong_incorrect";
  }
  if (gain > 0) return gain >= threshold ? "strong_correct" : "weak_correct";
  return -gain >= threshold ? "strong_incorrect" : "weak_incorrect";
}

function magnitudeShare({ direction }: Call, { gain, target }: Movement, threshold: number): number {
  if (direction === "neutral") return 1 + gain / (2 * threshold);
  if (target === null) return gain / (2 * threshold);
  return target > 0 && gain > 0 ? Math.min(gain, target) / Math.max(gain, target) : 0;
}

function riskShare({ stop, worst, firstReached }: Movement, threshold: number): number {
  if (stop === null) return 0.75 * (1 + worst / (4 * threshold));
  if (firstReached) return Number(firstReached === "target");
  return 1 - worst / stop / 2;
}

function timingShare({ direction }: Call, { gain, best, worst }: Movement, threshold: number): number {
  if (direction === "neutral") return 1 + worst / (4 * threshold);
  return best === worst ? 0.5 : (gain - worst) / (best - worst);
}

function points(share: number): number {
  return round(4 * Math.min(1, Math.max(0, share)), 2);
}

export function grade(call: Call, path: PricePath): Grade {
  const movement = measure(call, path);
  const threshold = 0.01 * Math.sqrt(call.time_frame.horizon_days / 5);
  const bucket = bucketOf(call, movement, threshold);
  const isCorrect = bucket === "strong_correct" || bucket === "weak_correct";
  const parts = {
    direction: DIRECTION_POINTS[bucket],
    magnitude: points(magnitudeShare(call, movement, threshold)),
    risk_management: points(riskShare(movement, threshold)),
    timing: points(timingShare(call, movement, threshold)),
    calibration: points(1 - ((call.confidence ?? 0.5) - Number(isCorrect)) ** 2),
  };
  const score = round(Object.values(parts).reduce((sum, part) => sum + part) / 5, 2);
  return {
    result_bucket: bucket,
    overall_score: score,
    overall_grade: Object.keys(LETTERS).find((letter) => score >= LETTERS[letter]) ?? "F",
    grade_breakdown: { ...parts, consistency: parts.calibration },
    metrics: {
      direction_correct: isCorrect,
      horizon_return: round(movement.change),
      mfe: round(movement.best),
      mae: round(movement.worst),
      entry_price: path.entry,
      exit_price: path.exit,
      strong_threshold: round(threshold),
      target_return: movement.target === null ? null : round(movement.target),
      stop_return: movement.stop === null ? null : round(movement.stop),
      target_reached: movement.firstReached === "target",
      stop_loss_triggered: movement.firstReached === "stop",
    },
  };
}
