// A backtest's configuration, in the engine's terms. What cannot take effect is refused, or warned of, by name.
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import { instrumentOf } from "../../../trading/instruments/instrument.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { latestQuote } from "../../../trading/market/load.ts";
import { nativeTimeframes } from "../../../trading/market/series.ts";
import type { Expression } from "../../../trading/strategy/expression.ts";
import type { Distance, Execution, FeeTier, Strategy } from "../../../trading/strategy/form.ts";

type Config = Schemas["BacktestConfig"];
type Slippage = Schemas["Slippage"];

const BPS = 10_000;
const MAX_SLIPPAGE_BPS = 5_000;
const CENT = 0.01;
/** Finer bars are loaded for the whole range, so they may not be many times finer. */
const MAX_BARS_PER_BAR = 6;
const SLIPPAGE = "config.execution.slippage";

function feeTiers({ tiers }: NonNullable<Schemas["Execution"]["feeModel"]>): FeeTier[] {
  const starts = tiers.map((tier) => tier.minCumulativeNotional);
  if (!starts.includes(0) || new Set(starts).size < starts.length) {
    throw invalidField(
      "config.execution.feeModel.tiers",
      "must each have their own minCumulativeNotional, one of them 0",
    );
  }
  return tiers
    .map((tier) => ({ fromNotional: tier.minCumulativeNotional, maker: tier.makerRate, taker: tier.takerRate }))
    .sort((a, b) => a.fromNotional - b.fromNotional);
}

function requireOnly(slippage: Slippage, required: (keyof Slippage)[], optional: (keyof Slippage)[] = []): void {
  const missing = required.find((field) => slippage[field] === undefined);
  if (missing) throw invalidField(`${SLIPPAGE}.${missing}`, `is required for slippage of kind ${slippage.kind}`);
  const used: string[] = ["kind", ...required, ...optional];
  const stray = Object.keys(slippage).find((field) => !used.includes(field));
  if (stray) throw invalidField(`${SLIPPAGE}.${stray}`, `has no effect here; this slippage takes ${used.join(", ")}`);
}

async function defaultTickSize(context: Context, listing: Listing): Promise<number> {
  const { tickSize } = instrumentOf(listing);
  if (tickSize) return Number(tickSize);
  const price = (await latestQuote(context, listing))?.price ?? 0;
  // Coin exchanges quote about five significant digits, and no coarser than cents.
  if (listing.market === "Crypto" && price > 0) return price >= 10 ? CENT : 10 ** (Math.floor(Math.log10(price)) - 4);
  throw invalidField(`${SLIPPAGE}.tickSize`, `is required, since the tick size of ${listing.symbol} is not known`);
}

function scaledSlippage(slippage: Slippage): Distance {
  const { reference, multiplier = 0, atrPeriod = 14, minBps = 0, maxBps = MAX_SLIPPAGE_BPS } = slippage;
  requireOnly(slippage, ["reference", "multiplier"], ["minBps", "maxBps", "atrPeriod"]);
  if (minBps > maxBps) throw invalidField(`${SLIPPAGE}.minBps`, "must not be above maxBps");
  const percent: Expression =
    reference === "atr_pct"
      ? { op: "indicator", name: "atr_pct", params: { length: atrPeriod } }
      : { op: "indicator", name: "range_pct" };
  const scaled: Expression = { op: "mul", left: { op: "coalesce", left: percent, right: 0 }, right: multiplier / 100 };
  const floored: Expression = { op: "max", left: scaled, right: minBps / BPS };
  return { kind: "fraction", value: { op: "min", left: floored, right: maxBps / BPS } };
}

async function slippageOf(context: Context, listing: Listing, slippage: Slippage): Promise<Distance | undefined> {
  const { kind, unit, value = 0, tickSize } = slippage;
  if (kind === "volatility_scaled") return scaledSlippage(slippage);
  requireOnly(slippage, kind === "none" ? [] : ["unit", "value"], unit === "ticks" ? ["tickSize"] : []);
  if (kind === "none") return undefined;
  if (unit === "bps") return { kind: "fraction", value: value / BPS };
  return { kind: "price", value: value * (tickSize ?? (await defaultTickSize(context, listing))) };
}

async function finerTimeframe(context: Context, listing: Listing, timeframe: Timeframe): Promise<Timeframe> {
  const barMs = TIMEFRAME_MS[timeframe];
  const finer = (await nativeTimeframes(context, listing)).filter((each) => TIMEFRAME_MS[each] < barMs);
  const chosen = finer.find((each) => barMs / TIMEFRAME_MS[each] <= MAX_BARS_PER_BAR) ?? finer.at(-1);
  if (chosen) return chosen;
  const problem = `cannot be multi_resolution, since ${listing.symbol} has no bars finer than ${timeframe}`;
  throw invalidField("config.ambiguityResolution", `${problem}; use pessimistic, bar_direction or distance`);
}

async function ambiguityOf(
  context: Context,
  listing: Listing,
  config: Config,
  { protection }: Strategy,
): Promise<Execution> {
  const { ambiguityFallback: fallback, ambiguityResolution: rule = fallback && "multi_resolution" } = config;
  if (rule !== "multi_resolution") return { ambiguity: rule };
  // Without a target, no bar is ambiguous.
  if (!protection?.targets?.length) return { ambiguity: fallback };
  return { ambiguity: fallback, ambiguityTimeframe: await finerTimeframe(context, listing, config.timeframe) };
}

/** The vendor's types allow these beside any other choice. */
export function idleOptions({ ambiguityResolution: rule, ambiguityFallback: fallback, execution }: Config): string[] {
  const warnings = [];
  if (fallback && rule && rule !== "multi_resolution" && rule !== fallback) {
    warnings.push("config.ambiguityFallback has no effect unless ambiguityResolution is multi_resolution.");
  }
  if (execution?.slippage?.atrPeriod !== undefined && execution.slippage.reference !== "atr_pct") {
    warnings.push(`${SLIPPAGE}.atrPeriod has no effect unless reference is atr_pct.`);
  }
  return warnings;
}

export async function applyConfig(
  context: Context,
  strategy: Strategy,
  listing: Listing,
  config: Config,
): Promise<Strategy> {
  const { execution = {}, portfolioRisk: risk = {}, initialBalance } = config;
  if (execution.insufficientCash && strategy.execution?.shortfall === "halt") {
    throw invalidField("config.execution.insufficientCash", "cannot apply to a strategy that sets stopWhenNoCash");
  }
  const exposures = [strategy.limits?.maxExposure, risk.maxGrossExposure].filter((limit) => limit !== undefined);
  return {
    ...strategy,
    account: { cash: initialBalance },
    limits: {
      ...strategy.limits,
      maxDrawdown: risk.maxDrawdown,
      maxDailyLoss: risk.maxDailyLoss,
      maxExposure: exposures.length > 0 ? Math.min(...exposures) : undefined,
      maxMarginUse: risk.maxMarginUtilization,
    },
    execution: {
      ...strategy.execution,
      ...(await ambiguityOf(context, listing, config, strategy)),
      shortfall: execution.insufficientCash ?? strategy.execution?.shortfall,
      quantityStep: execution.quantityStep,
      fees: execution.feeModel && feeTiers(execution.feeModel),
      roles: { entry: execution.entryOrderRole, exit: execution.exitOrderRole, protection: execution.riskOrderRole },
      slippage: execution.slippage && (await slippageOf(context, listing, execution.slippage)),
    },
  };
}
