import type { Expression } from "../../../strategy/expression.ts";
import type { Params, Signal } from "../signal.ts";
import {
  apply,
  C,
  CROSSES,
  compare,
  earlier,
  ema,
  float,
  HL,
  HLC,
  int,
  type Line,
  length,
  line,
  rolling,
  type Section,
  SIDES,
  threshold,
} from "./lines.ts";

const knowSureThing: Line = (p) =>
  [1, 2, 3, 4]
    .map((n) => apply(rolling("mean", line("roc", { length: `roc${n}` })(p), p[`window_sma${n}`]), "mul", n))
    .reduce((sum, term) => apply(sum, "add", term));

/** A smoothed stochastic. A flat window has no reading, and the average carries on across it. */
function cycleOf(of: Expression, bars: Params[string], smoothing: Params[string]): Expression {
  const low = rolling("min", of, bars);
  const place = apply(apply(apply(of, "sub", low), "mul", 100), "div", apply(rolling("max", of, bars), "sub", low));
  return { op: "ewm", of: place, alpha: 2 / (Number(smoothing) + 1), adjust: false, minPeriods: Number(smoothing) };
}

const schaff: Line = (p) => {
  const macd = apply(ema("close", p.window_fast), "sub", ema("close", p.window_slow));
  return cycleOf(cycleOf(macd, p.cycle, p.smooth1), p.cycle, p.smooth2);
};

const trix: Line = (p) => {
  const smoothed = ema(ema(ema("close", p.window), p.window), p.window);
  return { op: "indicator", name: "roc", params: { length: 1 }, inputs: { close: smoothed } };
};

const massIndex: Line = (p) => {
  const range = ema(apply("high", "sub", "low"), p.window_fast);
  return rolling("sum", apply(range, "div", ema(range, p.window_fast)), p.window_slow);
};

const BULGE_BARS = 10;

export function addCycles(section: Section): void {
  const { trigger, filter } = section("trend", C);
  for (const [mood, side, op] of SIDES) {
    const params = { window: int(5, 30, 15), threshold: float(0, 100, 0) };
    filter(`trix_${mood}`, `TRIX, in percent, is ${side} the threshold.`, params, compare(trix, op, threshold));
    const past: Line = (p) => earlier("close", Math.floor(Number(p.window) / 2) + 1);
    const name = op === "gt" ? "dpo_positive" : "dpo_negative";
    filter(
      name,
      `The detrended price oscillator is ${side} zero.`,
      { window: int(10, 50, 20) },
      compare(past, op, line("sma", length)),
    );
  }
  const lengths: Signal["params"] = {
    ...Object.fromEntries([10, 15, 20, 30].map((usual, at) => [`roc${at + 1}`, int(1, 200, usual)])),
    ...Object.fromEntries([10, 10, 10, 15].map((usual, at) => [`window_sma${at + 1}`, int(2, 200, usual)])),
    nsig: int(1, 200, 9),
  };
  for (const [mood, verb, op] of CROSSES) {
    const crosses = compare(knowSureThing, op, (p) => rolling("mean", knowSureThing(p), p.nsig));
    trigger(`kst_${mood}_cross`, `The Know Sure Thing ${verb} through its signal line.`, lengths, crosses);
  }
  const cycleAt = (level: number): Signal["params"] => ({
    window_slow: int(2, 200, 50),
    window_fast: int(2, 200, 23),
    cycle: int(1, 200, 10),
    smooth1: int(1, 200, 3),
    smooth2: int(1, 200, 3),
    threshold: float(0, 100, level),
  });
  filter(
    "stc_oversold",
    "The Schaff trend cycle is below the threshold.",
    cycleAt(25),
    compare(schaff, "lt", threshold),
  );
  filter(
    "stc_overbought",
    "The Schaff trend cycle is above the threshold.",
    cycleAt(75),
    compare(schaff, "gt", threshold),
  );
  section("trend", HLC).filter(
    "cci_oversold",
    "The commodity channel index is below the threshold.",
    { window: int(10, 50, 20), constant: float(0.001, 0.1, 0.015), threshold: float(-200, -50, -100) },
    compare((p) => apply(line("cci", length)(p), "mul", 0.015 / Number(p.constant)), "lt", threshold),
  );
  section("trend", HL).trigger(
    "mass_reversal_signal",
    `The mass index is below the low threshold, and was above the high one within ${BULGE_BARS} bars.`,
    {
      window_fast: int(5, 15, 9),
      window_slow: int(15, 40, 25),
      threshold_high: float(25, 30, 27),
      threshold_low: float(24, 27, 26.5),
    },
    (p) => {
      const peak = { ...rolling("max", massIndex(p), BULGE_BARS), minPeriods: 1 };
      return {
        op: "all",
        items: [apply(peak, "gt", Number(p.threshold_high)), apply(massIndex(p), "lt", Number(p.threshold_low))],
      };
    },
  );
}
