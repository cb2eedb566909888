// The named signals. EMA, RSI and ATR start from the first bar, as the vendor's do.
import type { Parameters } from "../../indicators/definition.ts";
import type { Expression } from "../../strategy/expression.ts";
import type { Param, Params, Role, Signal } from "./signal.ts";

type Line = (params: Params) => Expression;
type Comparison = "gt" | "lt" | "cross_above" | "cross_below";
type Add = (name: string, description: string, params: Signal["params"], condition: Line) => void;

const all: Signal[] = [];
const [C, HLC, CV, HLCV] = [
  ["Close"],
  ["High", "Low", "Close"],
  ["Close", "Volume"],
  ["High", "Low", "Close", "Volume"],
];
const seed = "first";

const int = (min: number, max: number, usual?: number): Param => ({ type: "int", min, max, default: usual });
const float = (min: number, max: number, usual: number): Param => ({ type: "float", min, max, default: usual });
const param =
  (name: string): Line =>
  (params): number =>
    Number(params[name]);
const threshold: Line = param("threshold");
const close: Line = () => "close";

/** `from` maps each of the indicator's parameters to the signal's. */
function line(name: string, from: Record<string, string>, fixed: Parameters = {}, output?: string): Line {
  return (given): Expression => {
    const params = Object.fromEntries(Object.entries(from).map(([own, theirs]) => [own, Number(given[theirs])]));
    return { op: "indicator", name, params: { ...params, ...fixed }, output };
  };
}

function compare(left: Line, op: Comparison, right: Line): Line {
  return (params): Expression => ({ op, left: left(params), right: right(params) });
}

function section(category: Signal["category"], requires: string[]): Record<"trigger" | "filter", Add> {
  const add =
    (role: Role): Add =>
    (name, description, params, condition): void => {
      all.push({ name, category, role, description, requires, params, condition });
    };
  return { trigger: add("TRIGGER"), filter: add("FILTER") };
}

const length = { length: "window" };

function addMomentum(): void {
  const { trigger, filter } = section("momentum", C);
  const rsi = line("rsi", length, { seed });
  const rsiAt = (level: Param): Signal["params"] => ({ window: int(2, 100, 14), threshold: level });
  filter("rsi_oversold", "RSI is below the threshold.", rsiAt(float(0, 50, 30)), compare(rsi, "lt", threshold));
  filter("rsi_overbought", "RSI is above the threshold.", rsiAt(float(50, 100, 70)), compare(rsi, "gt", threshold));
  trigger(
    "rsi_cross_up",
    "RSI rises through the threshold.",
    rsiAt(float(0, 100, 50)),
    compare(rsi, "cross_above", threshold),
  );
  trigger(
    "rsi_cross_down",
    "RSI falls through the threshold.",
    rsiAt(float(0, 100, 50)),
    compare(rsi, "cross_below", threshold),
  );

  const ranged = section("momentum", HLC).filter;
  const stoch = line("stoch", { k_length: "window" }, { d_length: 1, smooth_k: 1 }, "k");
  const stochAt = (level: Param): Signal["params"] => ({
    window: int(5, 50, 14),
    smooth_window: int(1, 10, 3),
    threshold: level,
  });
  ranged(
    "stoch_oversold",
    "The unsmoothed stochastic %K is below the threshold.",
    stochAt(float(0, 30, 20)),
    compare(stoch, "lt", threshold),
  );
  ranged(
    "stoch_overbought",
    "The unsmoothed stochastic %K is above the threshold.",
    stochAt(float(70, 100, 80)),
    compare(stoch, "gt", threshold),
  );
  const williams = line("williams_r", length);
  const williamsAt = (level: Param): Signal["params"] => ({ window: int(5, 50, 14), threshold: level });
  ranged(
    "williams_r_oversold",
    "Williams %R is below the threshold.",
    williamsAt(float(-100, -70, -80)),
    compare(williams, "lt", threshold),
  );
  ranged(
    "williams_r_overbought",
    "Williams %R is above the threshold.",
    williamsAt(float(-30, 0, -20)),
    compare(williams, "gt", threshold),
  );
}

function addAverages(): void {
  const { trigger, filter } = section("trend", C);
  filter(
    "is_above_sma",
    "The close is above its simple moving average.",
    { window: int(1, 1000) },
    compare(close, "gt", line("sma", length)),
  );
  filter(
    "price_above_ema",
    "The close is above its exponential moving average.",
    { window: int(2, 200, 20) },
    compare(close, "gt", line("ema", length, { seed })),
  );
  const wide = { window_fast: int(1, 500), window_slow: int(1, 1000) };
  const direction: Param = { type: "str", options: ["bullish", "bearish"], default: "bullish" };
  for (const [name, kind, params] of [
    ["sma", "simple", wide],
    ["ema", "exponential", { window_fast: int(2, 100, 9), window_slow: int(5, 200, 21) }],
    ["wma", "weighted", { window_fast: int(2, 50, 9), window_slow: int(10, 100, 21) }],
  ] as const) {
    const [fast, slow] = ["window_fast", "window_slow"].map((window) =>
      line(name, { length: window }, name === "ema" ? { seed } : {}),
    );
    const [up, down] = [compare(fast, "cross_above", slow), compare(fast, "cross_below", slow)];
    const subject = `The fast ${kind} moving average`;
    trigger(`${name}_cross_up`, `${subject} rises through the slow one.`, params, up);
    trigger(`${name}_cross_down`, `${subject} falls through the slow one.`, params, down);
    if (name === "wma") continue;
    const either: Line = (given) => (given.direction === "bullish" ? up : down)(given);
    trigger(
      `${name}_crossover`,
      `${subject} crosses the slow one in the given direction.`,
      { ...wide, direction },
      either,
    );
  }
}

function addTrendStrength(): void {
  const { trigger, filter } = section("trend", C);
  const params = { window_fast: int(2, 50, 12), window_slow: int(10, 100, 26), window_sign: int(2, 50, 9) };
  const lengths = { fast_length: "window_fast", slow_length: "window_slow", signal_length: "window_sign" };
  const [macd, signal] = ["macd", "signal"].map((output) => line("macd", lengths, { seed }, output));
  trigger("macd_bullish_cross", "MACD rises through its signal line.", params, compare(macd, "cross_above", signal));
  trigger("macd_bearish_cross", "MACD falls through its signal line.", params, compare(macd, "cross_below", signal));
  filter("macd_positive", "The MACD histogram is above zero.", params, compare(macd, "gt", signal));

  const ranged = section("trend", HLC).filter;
  const window = int(5, 50, 14);
  const [adx, plus, minus] = ["adx", "plus_di", "minus_di"].map((output) => line("adx", length, {}, output));
  ranged(
    "adx_strong_trend",
    "ADX is above the threshold.",
    { window, threshold: float(15, 50, 25) },
    compare(adx, "gt", threshold),
  );
  ranged("adx_bullish_di", "+DI is above -DI.", { window }, compare(plus, "gt", minus));
}

/** Chester Keltner's own bands are the mean typical price, plus or minus the mean range. */
function keltner(band: "upper" | "lower"): Line {
  const modern = line(
    "keltner_channel",
    { ema_length: "window", atr_length: "window_atr", multiplier: "multiplier" },
    { seed },
    band,
  );
  const edge: Expression = {
    op: band === "upper" ? "add" : "sub",
    left: "hlc3",
    right: { op: "sub", left: "high", right: "low" },
  };
  return (params): Expression =>
    params.original_version
      ? { op: "rolling", statistic: "mean", of: edge, window: Number(params.window) }
      : modern(params);
}

function addVolatility(): void {
  const [onClose, ranged] = [section("volatility", C), section("volatility", HLC)];
  const bollinger = (output: string): Line =>
    line("bbands", { ...length, multiplier: "window_dev" }, { ddof: 0 }, output);
  const bands = { window: int(5, 100, 20), window_dev: float(1, 5, 2) };
  const channel = {
    window: int(10, 50, 20),
    window_atr: int(5, 30, 10),
    multiplier: float(0.5, 5, 2),
    original_version: { type: "bool", default: false },
  } as const;
  for (const [band, op, verb] of [
    ["upper", "cross_above", "rises"],
    ["lower", "cross_below", "falls"],
  ] as const) {
    const through = `The close ${verb} through the ${band}`;
    onClose.trigger(`bb_${band}_breakout`, `${through} Bollinger band.`, bands, compare(close, op, bollinger(band)));
    ranged.trigger(`kc_${band}_breakout`, `${through} Keltner band.`, channel, compare(close, op, keltner(band)));
    const donchian = compare(close, op, line("price_channel", length, {}, band));
    ranged.trigger(
      `dc_${band}_breakout`,
      `${through} Donchian band of the bars before.`,
      { window: int(5, 100, 20) },
      donchian,
    );
  }
  const squeeze = compare(bollinger("width"), "cross_below", (params) => Number(params.threshold) / 100);
  onClose.trigger(
    "bb_squeeze",
    "The Bollinger bands' width, in percent, falls through the threshold.",
    { ...bands, threshold: float(1, 20, 5) },
    squeeze,
  );
  const wild = compare(line("atr_pct", length, { seed }), "gt", param("threshold_pct"));
  ranged.filter(
    "atr_high_volatility",
    "ATR, in percent of the close, is above the threshold.",
    { window: int(5, 50, 14), threshold_pct: float(0.5, 10, 3) },
    wild,
  );
}

function addVolume(): void {
  const { filter } = section("volume", HLCV);
  const obv = line("obv", {});
  const earlier: Line = (params) => ({ op: "shift", of: obv(params), bars: Number(params.window) - 1 });
  for (const [mood, side, op] of [
    ["bullish", "above", "gt"],
    ["bearish", "below", "lt"],
  ] as const) {
    section("volume", CV).filter(
      `obv_${mood}`,
      `On-balance volume is ${side} where its window began.`,
      { window: int(5, 50, 20) },
      compare(obv, op, earlier),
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

for (const add of [addMomentum, addAverages, addTrendStrength, addVolatility, addVolume]) add();

export const signals: ReadonlyMap<string, Signal> = new Map(all.map((signal) => [signal.name, signal]));
