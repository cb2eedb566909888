import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Tree } from "../../../trading/languages/tokens/grammar.ts";
import { writeTokens } from "../../../trading/languages/tokens/write.ts";

type Block = Schemas["Block"];

const WRITTEN_AT = "2026-01-01T00:00:00.000Z";

const field = (name: string): Tree => ({ kind: "market", field: name });
const line = (indicator: string, length: number): Tree => ({ kind: "indicator", indicator, args: { length } });
const mean = (source: Tree, period: number): Tree => ({ kind: "rolling", op: "avg", period, source });
const above = (left: Tree, right: Tree): Tree => ({ kind: "compare", op: "gt", left, right });
const cross = (left: Tree, op: string, right: Tree): Tree => ({ kind: "cross", op, left, right });

// biome-ignore format: a table
const rows: [key: string, name: string, Block["category"], Block["direction"], family: string, Tree][] = [
  ["close_above_sma_200", "Close above the 200-bar average", "Trend", "bullish", "sma", above(field("close"), line("sma", 200))],
  ["ema_20_crosses_above_50", "EMA 20 crosses above EMA 50", "Trend", "bullish", "ema", cross(line("ema", 20), "cross_up", line("ema", 50))],
  ["ema_20_crosses_below_50", "EMA 20 crosses below EMA 50", "Trend", "bearish", "ema", cross(line("ema", 20), "cross_down", line("ema", 50))],
  ["rsi_leaves_oversold", "RSI rises through 30", "Momentum", "bullish", "rsi", cross(line("rsi", 14), "cross_up", { const: 30 })],
  ["rsi_leaves_overbought", "RSI falls through 70", "Momentum", "bearish", "rsi", cross(line("rsi", 14), "cross_down", { const: 70 })],
  ["atr_above_average", "ATR above its 50-bar average", "Volatility", "neutral", "atr", above(line("atr", 14), mean(line("atr", 14), 50))],
  ["volume_above_average", "Volume above its 20-bar average", "Volume", "neutral", "volume", above(field("volume"), mean(field("volume"), 20))],
  ["hammer", "Hammer candle", "Signals", "bullish", "pattern", { kind: "pattern", name: "hammer" }],
];

/** The built-in blocks. */
export const presets: readonly Block[] = rows.map(([key, name, category, direction, family, tree]) => ({
  id: `preset_${key}`,
  name,
  description: null,
  type: "signal",
  category,
  tokens: writeTokens(tree),
  tags: [family],
  indicatorFamily: family,
  direction,
  exclusiveGroup: null,
  isSystemPreset: true,
  presetKey: key,
  isPinned: false,
  pinnedAt: null,
  createdAt: WRITTEN_AT,
  updatedAt: WRITTEN_AT,
}));
