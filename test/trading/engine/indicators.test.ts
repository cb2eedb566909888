import { expect, it } from "vitest";
import { sliceBars } from "../../../server/trading/bars.ts";
import { findPattern, patterns } from "../../../server/trading/indicators/patterns.ts";
import { computeIndicator, indicators, withDefaults } from "../../../server/trading/indicators/registry.ts";
import outside from "./fixtures/outside.json";
import { candles, randomWalk } from "./market.ts";

const bars = randomWalk(600);

it.each(outside.indicators)("$name $output equals $source", ({ name, output, params, last }) => {
  const ours = computeIndicator(name, bars, params as any)[output].slice(-last.length);
  // technicalindicators rounds its RSI to two decimals.
  const tolerance = name === "stoch_rsi" ? 1e-2 : 1e-8;
  for (const [i, value] of last.entries())
    expect(Math.abs(ours[i] - value)).toBeLessThan(tolerance * Math.max(1, Math.abs(value)));
});

it("candle patterns fall on the bars where TA-Lib finds them", () => {
  const long = randomWalk(20_000);
  for (const [name, expected] of Object.entries(outside.patterns)) {
    const found = [...findPattern(patterns[name], long)].flatMap((isFound, i) => (isFound ? [i] : []));
    expect({ count: found.length, sumOfIndexes: found.reduce((a, b) => a + b, 0) }, name).toEqual(expected);
  }
});

it.each([...indicators.values()])(
  "$name reads no later bar, starts when it says, and survives flat prices",
  (indicator) => {
    const { name } = indicator;
    const lookback = indicator.lookback(withDefaults(indicator));
    const whole = computeIndicator(name, bars);
    for (const count of [0, 1, 7, 400]) {
      for (const [output, line] of Object.entries(computeIndicator(name, sliceBars(bars, 0, count))))
        expect(line).toEqual(whole[output].slice(0, count));
    }
    if (name === "zigzag") return;
    const flat = computeIndicator(name, candles(...Array(400).fill(0.1)));
    for (const line of [...Object.values(whole), ...Object.values(flat)])
      expect(line.slice(lookback).every(Number.isFinite)).toBe(true);
  },
);

it("does not drift over a million bars", () => {
  const long = randomWalk(1_000_000);
  for (const name of ["sma", "wma", "sd", "mfi", "cci"]) {
    const fresh = computeIndicator(name, sliceBars(long, -30)).value.at(-1)!;
    expect(computeIndicator(name, long).value.at(-1)! / fresh, name).toBeCloseTo(1, 9);
  }
});

it("stoch_rsi is 0 once prices have stood still for its length", () => {
  const bars = randomWalk(160);
  bars.close.fill(bars.close[39], 40);
  expect([...computeIndicator("stoch_rsi", bars).k.subarray(60)].map((value) => Math.abs(value) < 1e-9)).not.toContain(
    false,
  );
});
