import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { utcMinute } from "../../../runtime/time/timestamp.ts";
import type { Backtest } from "../../../trading/backtests.ts";
import type { Exit, Trade } from "../../../trading/simulator/state.ts";
import { timeframeOf } from "../markets/periods.ts";
import { figuresOf, rounded } from "./figures.ts";

type Result = Schemas["BacktestResult"];

const MAX_FILLS = 20_000;
const CURVE_POINTS = 500;
const SUFFIXES: Partial<Record<Exit["reason"], string>> = {
  stop: "_stop",
  target: "_profit",
  trailing_stop: "_trailing",
};

function exitType({ side }: Trade, { reason, label }: Exit): string {
  return reason === "liquidation" ? reason : `${label ?? "close"}_${side}${SUFFIXES[reason] ?? ""}`;
}

/** A row's `profit` is net of both fees, so the rows add up to the total; `balance` pays each fee when it is due. */
function fillsOf({ trades, metrics }: Backtest): Result["trades"] {
  const fills = trades.flatMap((trade) => {
    const { entryMs: timeMs, entryPrice: price, quantity, entryFee, id } = trade;
    const entry = {
      timeMs,
      id,
      type: `${trade.label ?? "open"}_${trade.side}`,
      price,
      quantity,
      pnl: 0,
      change: -entryFee,
    };
    const exits = trade.exits.map((exit) => {
      const change = exit.pnl + (entryFee * exit.quantity) / quantity;
      return { ...exit, id, type: exitType(trade, exit), change };
    });
    return [entry, ...exits];
  });
  let balance = metrics.startingCash;
  const booked = fills
    .sort((a, b) => a.timeMs - b.timeMs || a.id - b.id)
    .map((fill) => {
      balance += fill.change;
      return { fill, balance };
    });
  return booked.slice(-MAX_FILLS).map(({ fill, balance }) => ({
    time: utcMinute(fill.timeMs),
    type: fill.type,
    price: rounded(fill.price, 10),
    amount: rounded(fill.quantity, 8),
    profit: rounded(fill.pnl),
    balance: rounded(balance),
  }));
}

function curveOf({ time, equity }: Backtest): Result["equityCurve"] {
  const stride = Math.max(1, Math.floor(time.length / CURVE_POINTS));
  return Array.from({ length: Math.ceil((time.length - 1) / stride) + 1 }, (_, point) => {
    const index = Math.min(point * stride, time.length - 1);
    return { time: utcMinute(time[index]), value: rounded(equity[index]) };
  });
}

export function presentBacktest(backtest: Backtest, request: Schemas["BacktestRequest"]): Result {
  const { timeframe = "1D", code } = request;
  const signalTiming = request.strategy_config?.execution?.signalTiming ?? "next_bar_open";
  const trades = fillsOf(backtest);
  const warnings = [
    ...backtest.warnings,
    backtest.noticeCount > 0 && `${backtest.noticeCount} entries were cut down or skipped for lack of cash.`,
    trades.length === MAX_FILLS && `Only the latest ${MAX_FILLS} fills are listed; the metrics count all of them.`,
    /^[ \t]*#[ \t]*@strategy/m.test(code) &&
      "@strategy comments are not read here. Use strategy_config and trade_direction.",
  ];
  return {
    ...figuresOf(backtest, timeframeOf(timeframe)),
    source: backtest.source,
    equityCurve: curveOf(backtest),
    trades,
    executionAssumptions: {
      signalTiming,
      signalTimingRaw: signalTiming,
      defaultFillPrice: signalTiming === "bar_close" ? "close" : "open",
      simulationMode: "standard",
      strategyTimeframe: timeframe,
      executionTimeframe: timeframe,
      engineVersion: "tradefloor-1",
      mtfRequested: false,
      mtfActive: false,
    },
    warnings: warnings.filter((warning) => warning !== false),
  };
}
