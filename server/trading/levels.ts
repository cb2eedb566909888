// How a price level meets a bar. The simulator, the exchange and the grading of decisions share these rules.
import type { Bar } from "./bars.ts";
import type { AmbiguityRule } from "./strategy/form.ts";

export type Prices = Pick<Bar, "open" | "high" | "low" | "close">;

/** 1 for a long position or a buy, -1 for a short position or a sell. */
export type Sign = 1 | -1;

/** A level is worked out in floats, so 10.10 less 0.30 is not quite 9.80. This forgives those last digits. */
const NOISE = 1e-12;

/** Whether `value` is at `level` or above it. */
export function reaches(value: number, level: number): boolean {
  return value >= level || value >= level - NOISE * Math.abs(level);
}

/** The fill of an order that waits for the price to fall to `level`: the level, or the open after a gap. */
export function fillOnFall(bar: Prices, level: number): number | undefined {
  if (!reaches(-bar.low, -level)) return undefined;
  if (reaches(-bar.open, -level)) return bar.open;
  return reaches(bar.low, level) ? bar.low : level;
}

export function fillOnRise(bar: Prices, level: number): number | undefined {
  if (!reaches(bar.high, level)) return undefined;
  if (reaches(bar.open, level)) return bar.open;
  return reaches(-bar.high, -level) ? bar.high : level;
}

export function stopFill(bar: Prices, position: Sign, level: number): number | undefined {
  return position > 0 ? fillOnFall(bar, level) : fillOnRise(bar, level);
}

export function targetFill(bar: Prices, position: Sign, level: number): number | undefined {
  return position > 0 ? fillOnRise(bar, level) : fillOnFall(bar, level);
}

/** For a bar that reaches both levels. The open comes first, so a level that it has passed wins under every rule. */
export function stopGoesFirst(
  bar: Pick<Prices, "open" | "close">,
  position: Sign,
  stop: number,
  target: number,
  rule: AmbiguityRule = "pessimistic",
): boolean {
  if (reaches(-position * bar.open, -position * stop)) return true;
  if (reaches(position * bar.open, position * target)) return false;
  if (rule === "pessimistic") return true;
  if (rule === "distance") return position * (bar.open - stop) <= position * (target - bar.open);
  // A rising bar is taken to visit its low first, and a falling bar its high.
  return position * (bar.close - bar.open) >= 0;
}

/** Where a position has lost all of its margin. */
export function liquidationPrice(entryPrice: number, position: Sign, leverage: number): number {
  return entryPrice * (1 - position / leverage);
}
