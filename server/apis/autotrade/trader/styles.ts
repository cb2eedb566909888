// Each style is a strategy in the engine's intermediate form. Its named series are the figures that the diary shows.
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Timeframe } from "../../../trading/bars.ts";
import type { Expression } from "../../../trading/strategy/expression.ts";
import type { Trader } from "../tables.ts";

export interface Rule {
  when: Expression;
  /** For the diary. */
  reason: string;
}

export interface Style {
  timeframe: Timeframe;
  series: Record<string, Expression>;
  warmupBars: number;
  entry: Rule;
  exit: Rule;
}

/** Enough for an EMA or an RSI to forget its seed, so that a signal does not depend on when it was read. */
export const SMOOTHED_WARMUP_BARS = 200;

export function indicator(name: string, length: number): Expression {
  return { op: "indicator", name, params: { length } };
}

function times(factor: number, series: string): Expression {
  return { op: "mul", left: factor, right: series };
}

function rule(
  left: Expression,
  op: "gt" | "lt" | "cross_above" | "cross_below",
  right: Expression,
  reason: string,
): Rule {
  return { when: { op, left, right }, reason };
}

const styles: Record<Schemas["Style"], Style> = {
  "VALUE INVESTOR": {
    timeframe: "1d",
    series: { sma50: indicator("sma", 50) },
    warmupBars: 50,
    entry: rule("close", "lt", times(0.95, "sma50"), "The close is over 5% below its 50-bar average"),
    exit: rule("close", "gt", times(1.2, "sma50"), "The close is over 20% above its 50-bar average"),
  },
  "SWING TRADER": {
    timeframe: "4h",
    series: { ema12: indicator("ema", 12), ema26: indicator("ema", 26) },
    warmupBars: SMOOTHED_WARMUP_BARS,
    entry: rule("ema12", "cross_above", "ema26", "The 12-bar EMA crossed above the 26-bar EMA"),
    exit: rule("ema12", "cross_below", "ema26", "The 12-bar EMA crossed below the 26-bar EMA"),
  },
  SCALPER: {
    timeframe: "15m",
    series: { rsi14: indicator("rsi", 14) },
    warmupBars: SMOOTHED_WARMUP_BARS,
    entry: rule("rsi14", "cross_below", 30, "The RSI fell below 30"),
    exit: rule("rsi14", "cross_above", 55, "The RSI rose above 55"),
  },
  CUSTOM: {
    timeframe: "1d",
    series: { sma20: indicator("sma", 20) },
    warmupBars: 20,
    entry: rule("close", "gt", "sma20", "The close is above its 20-bar average"),
    exit: rule("close", "lt", times(0.9, "sma20"), "The close is over 10% below its 20-bar average"),
  },
};

/** The chosen style, with any rule that the user's instructions replace. */
export function styleOf({ settings, guidance }: Trader): Style {
  const style = styles[settings.strategy];
  const { enterBelowRsi: low, exitAboveRsi: high } = guidance ?? {};
  if (low === undefined && high === undefined) return style;
  return {
    timeframe: style.timeframe,
    series: { ...style.series, rsi14: indicator("rsi", 14) },
    warmupBars: SMOOTHED_WARMUP_BARS,
    entry:
      low === undefined ? style.entry : rule("rsi14", "cross_below", low, `As instructed, the RSI fell below ${low}`),
    exit:
      high === undefined ? style.exit : rule("rsi14", "cross_above", high, `As instructed, the RSI rose above ${high}`),
  };
}
