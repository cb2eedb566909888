// How a resting order meets a bar. Strategies and the APIs' limit and trigger orders share these rules.
import type { Bar } from "../bars.ts";
import type { AmbiguityRule } from "../strategy/form.ts";

type Prices = Pick<Bar, "open" | "high" | "low" | "close">;

/** 1 for a long position or a buy, -1 for a short position or a sell. */
export type Sign = 1 | -1;

/** The fill of an order that waits for the price to fall to `level`: the level, or the open after a gap. */
export function fillOnFall(bar: Prices, level: number): number | undefined {
  return bar.low <= level ? Math.min(bar.open, level) : undefined;
}

export function fillOnRise(bar: Prices, level: number): number | undefined {
  return bar.high >= level ? Math.max(bar.open, level) : undefined;
}

export function stopFill(bar: Prices, position: Sign, level: number): number | undefined {
  return position > 0 ? fillOnFall(bar, level) : fillOnRise(bar, level);
}

export function targetFill(bar: Prices, position: Sign, level: number): number | undefined {
  return position > 0 ? fillOnRise(bar, level) : fillOnFall(bar, level);
}

/** For a bar that reaches both levels. */
export function stopGoesFirst(
  bar: Prices,
  position: Sign,
  stop: number,
  target: number,
  rule: AmbiguityRule = "pessimistic",
): boolean {
  const toStop = position * (bar.open - stop);
  const toTarget = position * (target - bar.open);
  if (rule === "pessimistic" || toStop <= 0) return true;
  if (toTarget <= 0) return false;
  // A rising bar is taken to visit its low first, and a falling bar its high.
  return rule === "distance" ? toStop <= toTarget : position * (bar.close - bar.open) >= 0;
}

/** Where a position has lost all of its margin. */
export function liquidationPrice(entryPrice: number, position: Sign, leverage: number): number {
  return entryPrice * (1 - position / leverage);
}
