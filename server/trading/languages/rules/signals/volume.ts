import type { Expression } from "../../../strategy/expression.ts";
import type { Param, Signal } from "../signal.ts";
import {
  apply,
  C,
  CV,
  close,
  compare,
  earlier,
  ema,
  float,
  HL,
  HLCV,
  int,
  type Line,
  length,
  line,
  type Section,
  SIDES,
  threshold,
} from "./lines.ts";

const atWindowStart =
  (of: Line): Line =>
  (p): Expression =>
    earlier(of(p), Number(p.window) - 1);

export function addVolume(section: Section): void {
  const { filter } = section("volume", HLCV);
  const obv = line("obv", {});
  for (const [mood, side, op] of SIDES) {
    section("volume", CV).filter(
      `obv_${mood}`,
      `On-balance volume is ${side} where its window began.`,
      { window: int(5, 50, 20) },
      compare(obv, op, atWindowStart(obv)),
    );
    const flow = { window: int(10, 50, 20), threshold: float(-1, 1, 0) };
    filter(
      `cmf_${mood}`,
      `Chaikin money flow is ${side} the threshold.`,
      flow,
      compare(line("cmf", length), op, threshold),
    );
    filter(
      `vwap_${side}`,
      `The close is ${side} the window's volume-weighted average price.`,
      { window: int(5, 50, 14) },
      compare(close, op, line("vwap", length)),
    );
  }
  const mfiAt = (level: Param): Signal["params"] => ({ window: int(5, 30, 14), threshold: level });
  filter(
    "mfi_oversold",
    "The money flow index is below the threshold.",
    mfiAt(float(5, 30, 20)),
    compare(line("mfi", length), "lt", threshold),
  );
  filter(
    "mfi_overbought",
    "The money flow index is above the threshold.",
    mfiAt(float(70, 95, 80)),
    compare(line("mfi", length), "gt", threshold),
  );
}

const negativeVolumeIndex: Line = () => {
  const growth = apply("close", "div", earlier("close"));
  const step: Expression = { op: "if", when: apply("volume", "lt", earlier("volume")), yes: growth, no: 1 };
  return { op: "cumulative", statistic: "product", of: step };
};

/** The short form of Klinger's oscillator: volume is signed by the change in the typical price. */
const klinger: Line = (p) => {
  const signed = apply("volume", "mul", { op: "sign", of: apply("hlc3", "sub", earlier("hlc3")) });
  return apply(ema(signed, p.fast), "sub", ema(signed, p.slow));
};

export function addFlows(section: Section): void {
  const [whole, closes] = [section("volume", HLCV).filter, section("volume", CV).filter];
  const [accumulation, trend] = [line("ad_line", {}), line("pvt", {})];
  const force: Line = (p) => ema(apply(apply("close", "sub", earlier("close")), "mul", "volume"), p.window);
  const span = { window: int(5, 50, 20) };
  const levelOver = (bars: number): Signal["params"] => ({ window: int(5, 30, bars), threshold: float(0, 100, 0) });
  for (const [mood, side, op] of SIDES) {
    whole(
      `adi_${mood}`,
      `The accumulation and distribution line is ${side} where its window began.`,
      span,
      compare(accumulation, op, atWindowStart(accumulation)),
    );
    closes(
      `vpt_${mood}`,
      `The volume and price trend is ${side} where its window began.`,
      span,
      compare(trend, op, atWindowStart(trend)),
    );
    closes(`force_${mood}`, `The force index is ${side} the threshold.`, levelOver(13), compare(force, op, threshold));
    closes(
      `nvi_${mood}`,
      `The negative volume index is ${side} its exponential moving average.`,
      { window: int(100, 500, 255) },
      compare(negativeVolumeIndex, op, (p) => ema(negativeVolumeIndex(p), p.window)),
    );
    section("volume", [...HL, "Volume"]).filter(
      `eom_${mood}`,
      `One bar's ease of movement is ${side} the threshold. It is unsmoothed: window has no effect.`,
      levelOver(14),
      compare(line("eom", {}, { length: 1 }), op, threshold),
    );
  }
  whole(
    "adosc_bearish",
    "The Chaikin accumulation and distribution oscillator is below zero.",
    { fast: int(2, 50, 3), slow: int(2, 100, 10) },
    (p) => apply(ema(accumulation(p), p.fast), "lt", ema(accumulation(p), p.slow)),
  );
  whole(
    "kvo_bullish",
    "The Klinger volume oscillator is above its signal line.",
    { fast: int(2, 100, 34), slow: int(2, 200, 55), signal_window: int(2, 50, 13) },
    compare(klinger, "gt", (p) => ema(klinger(p), p.signal_window)),
  );
}

/** The vendor lists these with volume. */
export function addReturns(section: Section): void {
  const { filter } = section("volume", C);
  const [level, lastBar] = [{ threshold: float(0, 100, 0) }, line("roc", {}, { length: 1 })];
  filter(
    "daily_return_positive",
    "The last bar's return, in percent, is above the threshold.",
    level,
    compare(lastBar, "gt", threshold),
  );
  filter(
    "daily_return_negative",
    "The last bar's return, in percent, is below the threshold.",
    level,
    compare(lastBar, "lt", threshold),
  );
  const first: Expression = { op: "capture", of: "close", when: { op: "is_nan", of: earlier("close") } };
  const total: Line = () => apply(apply(apply("close", "div", first), "sub", 1), "mul", 100);
  filter(
    "cumulative_return_positive",
    "The return since the first bar read, warm-up included, is above the threshold, in percent.",
    level,
    compare(total, "gt", threshold),
  );
}
