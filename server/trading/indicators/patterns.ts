// Candle patterns by TA-Lib's rules, where sizes are judged against the bars just before. Trend is not considered.
import type { Bars } from "../bars.ts";
import { sma } from "./kernels/averages.ts";
import { subtract, tabulate } from "./kernels/series.ts";

class Candles {
  readonly open: Float64Array;
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly close: Float64Array;
  readonly body: Float64Array;
  private readonly meanBody: Float64Array;
  private readonly meanRange: Float64Array;
  private readonly recentRange: Float64Array;

  constructor({ open, high, low, close }: Bars) {
    [this.open, this.high, this.low, this.close] = [open, high, low, close];
    this.body = subtract(close, open).map(Math.abs);
    this.meanBody = sma(this.body, 10);
    this.meanRange = sma(subtract(high, low), 10);
    this.recentRange = sma(subtract(high, low), 5);
  }

  /** 1 for a white candle, -1 for a black one. */
  colour = (i: number): number => (this.close[i] >= this.open[i] ? 1 : -1);
  top = (i: number): number => Math.max(this.open[i], this.close[i]);
  bottom = (i: number): number => Math.min(this.open[i], this.close[i]);
  upperShadow = (i: number): number => this.high[i] - this.top(i);
  lowerShadow = (i: number): number => this.bottom(i) - this.low[i];
  isLong = (i: number): boolean => this.body[i] > this.meanBody[i - 1];
  isShort = (i: number): boolean => this.body[i] <= this.meanBody[i - 1];
  isDoji = (i: number): boolean => this.body[i] <= this.tiny(i);
  tiny = (i: number): number => 0.1 * this.meanRange[i - 1];
  /** A share of the mean range of the five bars before. */
  reach = (i: number, share: number): number => share * this.recentRange[i - 1];
  /** Whether the body of bar `i` lies wholly above (1) or below (-1) the body before it. */
  bodyGaps = (i: number, sign: number): boolean =>
    sign > 0 ? this.bottom(i) > this.top(i - 1) : this.top(i) < this.bottom(i - 1);
  /** Whether the whole of bar `i` does. */
  gaps = (i: number, sign: number): boolean =>
    sign > 0 ? this.low[i] > this.high[i - 1] : this.high[i] < this.low[i - 1];
}

type Test = (c: Candles, i: number) => boolean;

export interface Pattern {
  /** Bars before it can first be seen. */
  lookback: number;
  test: Test;
}

// In the tests that take `sign`, it is 1 for the bullish form and -1 for the bearish.

function engulfing(sign: number): Test {
  return (c, i) =>
    c.colour(i) === sign &&
    c.colour(i - 1) === -sign &&
    c.top(i) >= c.top(i - 1) &&
    c.bottom(i) <= c.bottom(i - 1) &&
    c.body[i] > c.body[i - 1];
}

function harami(sign: number): Test {
  return (c, i) =>
    c.colour(i - 1) === -sign &&
    c.isLong(i - 1) &&
    c.isShort(i) &&
    c.top(i) <= c.top(i - 1) &&
    c.bottom(i) >= c.bottom(i - 1);
}

/** A long candle, and two bars later one of the other colour that closes 30% into it. */
function turnsBack(c: Candles, i: number, sign: number): boolean {
  return (
    c.colour(i - 2) === -sign &&
    c.isLong(i - 2) &&
    c.colour(i) === sign &&
    c.isLong(i) &&
    sign * (c.close[i] - c.close[i - 2]) > 0.3 * c.body[i - 2]
  );
}

function star(sign: number): Test {
  return (c, i) => turnsBack(c, i, sign) && c.isShort(i - 1) && c.bodyGaps(i - 1, -sign);
}

function abandonedBaby(c: Candles, i: number): boolean {
  const sign = c.colour(i);
  return turnsBack(c, i, sign) && c.isDoji(i - 1) && c.gaps(i - 1, -sign) && c.gaps(i, sign);
}

/** Opens beyond a long candle's extreme and closes past the middle of its body. */
function pierces(c: Candles, i: number, sign: number): boolean {
  return (
    c.colour(i - 1) === -sign &&
    c.isLong(i - 1) &&
    c.colour(i) === sign &&
    (sign > 0 ? c.open[i] < c.low[i - 1] : c.open[i] > c.high[i - 1]) &&
    sign * (c.open[i - 1] - c.close[i]) > 0 &&
    sign * (c.close[i] - c.close[i - 1]) > c.body[i - 1] / 2
  );
}

function threeWhiteSoldiers(c: Candles, i: number): boolean {
  const marches = (k: number): boolean =>
    c.close[k] > c.close[k - 1] &&
    c.open[k] > c.open[k - 1] &&
    c.open[k] <= c.close[k - 1] + c.reach(k - 1, 0.2) &&
    c.body[k] > c.body[k - 1] - c.reach(k - 1, 0.6);
  const isFirm = (k: number): boolean => c.colour(k) > 0 && c.upperShadow(k) < c.tiny(k);
  return isFirm(i) && isFirm(i - 1) && isFirm(i - 2) && marches(i - 1) && marches(i) && c.isLong(i);
}

function threeBlackCrows(c: Candles, i: number): boolean {
  const sinks = (k: number): boolean =>
    c.open[k] < c.open[k - 1] && c.open[k] > c.close[k - 1] && c.close[k] < c.close[k - 1];
  const isFirm = (k: number): boolean => c.colour(k) < 0 && c.lowerShadow(k) < c.tiny(k);
  const followsRise = c.colour(i - 3) > 0 && c.high[i - 3] > c.close[i - 2];
  return followsRise && isFirm(i) && isFirm(i - 1) && isFirm(i - 2) && sinks(i - 1) && sinks(i);
}

/** Two candles of opposite colours that share an extreme, by TA-Lib's measure of "equal". */
function tweezers(sign: number, extreme: "high" | "low"): Test {
  return (c, i) =>
    c.colour(i - 1) === -sign &&
    c.colour(i) === sign &&
    Math.abs(c[extreme][i] - c[extreme][i - 1]) <= c.reach(i - 1, 0.05);
}

export const patterns: Readonly<Record<string, Pattern>> = {
  doji: { lookback: 10, test: (c, i) => c.isDoji(i) },
  dragonfly_doji: {
    lookback: 10,
    test: (c, i) => c.isDoji(i) && c.upperShadow(i) < c.tiny(i) && c.lowerShadow(i) > c.tiny(i),
  },
  gravestone_doji: {
    lookback: 10,
    test: (c, i) => c.isDoji(i) && c.lowerShadow(i) < c.tiny(i) && c.upperShadow(i) > c.tiny(i),
  },
  hammer: {
    lookback: 11,
    test: (c, i) =>
      c.isShort(i) &&
      c.lowerShadow(i) > c.body[i] &&
      c.upperShadow(i) < c.tiny(i) &&
      c.bottom(i) <= c.low[i - 1] + c.reach(i - 1, 0.2),
  },
  shooting_star: {
    lookback: 11,
    test: (c, i) => c.isShort(i) && c.upperShadow(i) > c.body[i] && c.lowerShadow(i) < c.tiny(i) && c.bodyGaps(i, 1),
  },
  bullish_engulfing: { lookback: 2, test: engulfing(1) },
  bearish_engulfing: { lookback: 2, test: engulfing(-1) },
  bullish_harami: { lookback: 11, test: harami(1) },
  bearish_harami: { lookback: 11, test: harami(-1) },
  morning_star: { lookback: 12, test: star(1) },
  evening_star: { lookback: 12, test: star(-1) },
  three_white_soldiers: { lookback: 12, test: threeWhiteSoldiers },
  three_black_crows: { lookback: 13, test: threeBlackCrows },
  piercing_line: { lookback: 11, test: (c, i) => pierces(c, i, 1) && c.isLong(i) },
  dark_cloud_cover: { lookback: 11, test: (c, i) => pierces(c, i, -1) },
  abandoned_baby: { lookback: 12, test: abandonedBaby },
  tweezers_top: { lookback: 6, test: tweezers(-1, "high") },
  tweezers_bottom: { lookback: 6, test: tweezers(1, "low") },
  inside_bar: { lookback: 1, test: (c, i) => c.high[i] < c.high[i - 1] && c.low[i] > c.low[i - 1] },
};

/** 1 on each bar that completes the pattern, else 0. */
export function findPattern(pattern: Pattern, bars: Bars): Float64Array {
  const candles = new Candles(bars);
  return tabulate(bars.time.length, (i) => Number(i >= pattern.lookback && pattern.test(candles, i)));
}
