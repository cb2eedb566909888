import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { type BacktestRequest, checkBacktest } from "../../../trading/backtests.ts";
import { barOpenMs, TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import type { Rules } from "../../../trading/languages/graph/document.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { measureBars } from "../../../trading/market/load.ts";
import { findSymbol, requireSymbol } from "../../../trading/market/symbols.ts";
import type { Content } from "../tables.ts";
import { compileOrRefuse } from "../versions/content.ts";
import { resolveRange } from "./range.ts";
import { applyConfig, idleOptions } from "./terms.ts";

export interface PreparedBacktest {
  request: Required<BacktestRequest>;
  /** At most how many bars it reads. */
  bars: number;
  /** From the first bar's open to the last one's close, as far as that is known before reading them. */
  span: { from_ms: number; to_ms: number };
  warnings: string[];
}

async function overriddenDefaults(
  context: Context,
  { defaults }: Rules,
  signal: Listing,
  timeframe: Timeframe,
): Promise<string[]> {
  const warnings = [];
  const symbol = defaults?.instrument?.symbol;
  if (symbol && (await findSymbol(context, symbol))?.symbol !== signal.symbol) {
    warnings.push(`The strategy's default instrument is ${symbol}, and this backtest reads ${signal.symbol}.`);
  }
  if (defaults?.timeframe && defaults.timeframe !== timeframe) {
    warnings.push(`The strategy's default timeframe is ${defaults.timeframe}, and this backtest runs on ${timeframe}.`);
  }
  return warnings;
}

/** Refuses at submission what the run would refuse. */
export async function prepareBacktest(
  context: Context,
  content: Content,
  config: Schemas["BacktestConfig"],
): Promise<PreparedBacktest> {
  const { timeframe } = config;
  const signal = await requireSymbol(context, config.signalInstrument.symbol);
  const { compiled, issues } = compileOrRefuse(content);
  const { instrument } = compiled.rules.entry;
  const listing = instrument ? await requireSymbol(context, instrument.symbol) : signal;
  const { strategy } =
    listing.symbol === signal.symbol ? compiled : compileOrRefuse(content, { signalSymbol: signal.symbol }).compiled;
  const asked = resolveRange(config.range ?? {}, context.now);
  const { fromMs, toMs, maxBars } = await measureBars(context, listing, timeframe, asked);
  if (maxBars === 0) throw invalidField("config.range", `holds no closed ${timeframe} bar of ${listing.symbol}`);
  // Through JSON, as the job will read it.
  const terms = JSON.parse(JSON.stringify(await applyConfig(context, strategy, listing, config)));
  const askedFromMs = Number.isFinite(asked.fromMs) ? asked.fromMs : null;
  const request = { strategy: terms, listing, timeframe, fromMs, toMs, askedFromMs };
  return {
    request,
    bars: await checkBacktest(context, request),
    span: { from_ms: fromMs, to_ms: barOpenMs(toMs - 1, timeframe) + TIMEFRAME_MS[timeframe] },
    warnings: [
      ...issues.map(({ message }) => message),
      ...idleOptions(config),
      ...(await overriddenDefaults(context, compiled.rules, signal, timeframe)),
    ],
  };
}
