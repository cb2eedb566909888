import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import type { Scaling, Terms } from "../../../trading/languages/script/terms.ts";

export type Snapshot = Schemas["Snapshot"];

const SCALINGS = [
  ["trendAdd", "add", "winning"],
  ["dcaAdd", "add", "losing"],
  ["trendReduce", "reduce", "winning"],
  ["adverseReduce", "reduce", "losing"],
] as const;

/** The settings of a run, with the defaults filled in. */
export function snapshotOf(given: Partial<Snapshot> & { strictMode?: boolean }): Snapshot {
  const { initialCapital = 10_000, commission = 0, slippage = 0, leverage = 1, tradeDirection = "long" } = given;
  const { indicatorParams = {}, strictMode } = given;
  const strategyConfig = { ...given.strategyConfig };
  if (strictMode !== undefined) strategyConfig.execution = { signalTiming: strictMode ? "next_bar_open" : "bar_close" };
  return { initialCapital, commission, slippage, leverage, tradeDirection, indicatorParams, strategyConfig };
}

/** Backtests and strategies spell the settings in snake case, and pay a commission by default. */
export function snapshotFromSnakeCase(given: Schemas["TradingConfig"] & { strict_mode?: boolean }): Snapshot {
  return snapshotOf({
    ...given,
    commission: given.commission ?? 0.001,
    // The clients that send `strict_mode` are those whose server has this default.
    slippage: given.slippage ?? (given.strict_mode === undefined ? 0 : 0.0005),
    strictMode: given.strict_mode,
    initialCapital: given.initial_capital,
    tradeDirection: given.trade_direction,
    indicatorParams: given.indicator_params,
    strategyConfig: given.strategy_config,
  });
}

export function termsOf(snapshot: Snapshot): Terms {
  const { risk = {}, position = {}, execution = {}, scale = {} } = snapshot.strategyConfig;
  const entry = position.entryPct || 1;
  const scaling = SCALINGS.flatMap(([name, action, when]): Scaling[] => {
    const { enabled, stepPct: step, sizePct: size, maxTimes } = scale[name] ?? {};
    return enabled && step && size && maxTimes !== 0 ? [{ action, when, step, size, maxTimes: maxTimes ?? 100 }] : [];
  });
  return {
    params: snapshot.indicatorParams,
    direction: snapshot.tradeDirection,
    cash: snapshot.initialCapital,
    leverage: snapshot.leverage,
    commission: snapshot.commission,
    slippage: snapshot.slippage,
    entry: entry > 1 ? entry / 100 : entry,
    stop: risk.stopLossPct,
    target: risk.takeProfitPct,
    trailing: risk.trailing?.enabled ? risk.trailing.pct : undefined,
    trailingActivation: risk.trailing?.activationPct,
    fillAt: execution.signalTiming === "bar_close" ? "close" : "next_open",
    scaling,
  };
}
