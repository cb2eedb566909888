import type { Schemas } from "../../../../generated/research/handlers.ts";
import { iso } from "../../../runtime/time/timestamp.ts";
import type { Trade } from "../../../trading/simulator/state.ts";
import { DEFAULT_CASH } from "../../../trading/strategy/form.ts";
import { spell } from "../discovery/instruments.ts";
import type { BacktestView } from "./queries.ts";

type Part = "backtest" | "equity" | "trades" | "strategy" | "strategyBacktests";

export function routesOf({ id, strategy_id: strategyId }: BacktestView, baseUrl: string): Record<Part, string> {
  const root = `${baseUrl}/public/v1`;
  return {
    backtest: `${root}/backtests/${id}`,
    equity: `${root}/backtests/${id}/equity`,
    trades: `${root}/backtests/${id}/trades`,
    strategy: `${root}/strategies/${strategyId}`,
    strategyBacktests: `${root}/backtests?strategyId=${strategyId}`,
  };
}

export function presentBacktest(row: BacktestView, baseUrl: string): Schemas["Backtest"] {
  const { id, status, config, listing, strategy_id: strategyId, version_id: strategyVersionId } = row;
  const routes = routesOf(row, baseUrl);
  const artifactUrls = { trades: routes.trades, equity: routes.equity };
  const page = `${baseUrl}/view/${row.view_token}`;
  const resolvedRange = { start: row.from_ms, end: row.to_ms };
  const summaryJson = status === "succeeded" ? row.summary : null;
  const times = {
    createdAt: row.created_at.toISOString(),
    startedAt: row.started_at?.toISOString() ?? null,
    finishedAt: row.finished_at?.toISOString() ?? null,
  };
  return {
    id,
    status,
    strategyVersionId,
    isPrimary: row.is_primary,
    source: listing.source,
    error: row.error,
    ...times,
    configJson: config,
    strategy: { id: strategyId, name: row.name },
    summaryJson,
    result: summaryJson && { summaryJson, artifactUrls },
    appLinks: {
      backtest: page,
      backtestCharts: `${page}?part=equity#equity`,
      backtestTrades: `${page}?part=trades#trades`,
      backtestAnalytics: `${page}#figures`,
      strategy: `${page}?part=strategy#strategy`,
      strategyBacktests: `${page}?part=strategyBacktests#strategy`,
    },
    runContext: {
      instrument: { symbol: spell(listing), venue: listing.source, marketType: listing.market },
      timeframe: config.timeframe,
      range: { ...resolvedRange, ...config.range },
      resolvedRange,
      initialBalance: config.initialBalance ?? DEFAULT_CASH,
      execution: config.execution ?? {},
      strategyId,
      strategyVersionId,
      strategyVersionNumber: row.version,
      ...times,
    },
    warnings: row.warnings,
  };
}

export function presentTrade(trade: Trade): Schemas["Trade"] {
  const { side, quantity, entryPrice, exitPrice, fees, pnl } = trade;
  return {
    number: trade.id,
    side,
    quantity,
    entryTime: iso(trade.entryMs),
    entryPrice,
    exitTime: iso(trade.exitMs),
    exitPrice,
    exitReason: trade.reason,
    fees,
    pnl,
    exits: trade.exits.map((exit) => ({
      time: iso(exit.timeMs),
      price: exit.price,
      quantity: exit.quantity,
      reason: exit.reason,
      label: exit.label,
    })),
  };
}
