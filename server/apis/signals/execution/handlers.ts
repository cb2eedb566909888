import type { Handlers, Schemas } from "../../../../generated/signals/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { TIMEFRAME_MS } from "../../../trading/bars.ts";
import type { Entry, Position, Trade } from "../../../trading/simulator/state.ts";
import { costOf } from "../../../trading/simulator/state.ts";
import { presentState, runOf } from "../strategies/present.ts";
import { strategiesByIds } from "../strategies/queries.ts";
import { positionId, presentTrade } from "../vocabulary.ts";
import { levelsOf } from "./orders.ts";
import { closedTrade, closedTrades, type Origin, openPositions } from "./queries.ts";

const MAX_PORTFOLIO_IDS = 100;
const RECENT_TRADES = 5;

function presentPaperTrade({ strategy_id, strategy_name, asset, trade }: Origin & { trade: Trade }): Schemas["Trade"] {
  return { ...presentTrade(strategy_id, asset, trade), account_id: strategy_id, strategy_name };
}

function presentEntry({ strategy_id, asset }: Origin, entry: Entry): Omit<Schemas["Position"], "open"> {
  const { entryPrice, quantity } = entry;
  const size = { entry_price: entryPrice, position_size: quantity, cost: costOf(entry) };
  return {
    id: positionId(strategy_id, entry),
    account_id: strategy_id,
    strategy_id,
    asset,
    ...size,
    entry_timestamp: timestamp(entry.entryMs),
  };
}

function presentOpen({ position, ...origin }: Origin & { position: Position }): Schemas["Position"] {
  return { ...presentEntry(origin, position), open: true, ...levelsOf(position) };
}

function presentClosed(row: Origin & { trade: Trade }): Schemas["Position"] {
  const { exit_price, exit_reason, closed_at } = presentPaperTrade(row);
  const exit = { exit_price, exit_reason, exit_timestamp: closed_at, value_at_close: exit_price * row.trade.quantity };
  return { ...presentEntry(row, row.trade), open: false, ...levelsOf(row.trade), ...exit };
}

export const getPortfolio: Handlers["getPortfolio"] = async ({ query }, context) => {
  const ids = [
    ...new Set(
      query.strategy_ids
        .toLowerCase()
        .split(/\s*,\s*/)
        .filter(Boolean),
    ),
  ];
  if (ids.length > MAX_PORTFOLIO_IDS)
    throw invalidField("strategy_ids", `must name at most ${MAX_PORTFOLIO_IDS}`, "query");
  const rows = (await strategiesByIds(context, ids)).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  const results: Schemas["Portfolio"]["results"] = [];
  for (const row of rows) {
    const run = await runOf(context, row);
    const execution_state = presentState(row, run);
    const trades = await closedTrades(context.db, row.user_id, { strategy_id: row.id, skip: 0, limit: RECENT_TRADES });
    results.push({
      strategy_id: row.id,
      strategy_name: row.name,
      asset: row.asset,
      status: row.status,
      execution_state,
      last_evaluated_at: run ? timestamp(run.next_bar_ms - 1 + TIMEFRAME_MS[run.timeframe]) : null,
      open_positions_count: execution_state.num_open_positions,
      recent_trades: trades.map(presentPaperTrade),
    });
  }
  return { status: 200, body: { results, missing: ids.filter((id) => !rows.some((row) => row.id === id)) } };
};

export const listPositions: Handlers["listPositions"] = async ({ query }, { db, caller }) => {
  const { skip, limit, status = query.open_only ? "open" : undefined } = query;
  const open = status === "closed" ? [] : await openPositions(db, caller.user.id, query);
  const first = open.slice(skip, skip + limit).map(presentOpen);
  const rest = { ...query, skip: Math.max(0, skip - open.length), limit: limit - first.length };
  const closed = status === "open" ? [] : await closedTrades(db, caller.user.id, rest);
  return { status: 200, body: { positions: [...first, ...closed.map(presentClosed)] } };
};

export const getPosition: Handlers["getPosition"] = async ({ params }, { db, caller }) => {
  const [, strategy_id = "none", number] = /^(.+)-(\d{1,9})$/.exec(params.position_id) ?? [];
  const positions = await openPositions(db, caller.user.id, { strategy_id });
  const open = positions.find(({ position }) => position.id === Number(number));
  if (open) return { status: 200, body: presentOpen(open) };
  const closed = number && (await closedTrade(db, caller.user.id, strategy_id, Number(number)));
  if (!closed) throw new Failure("not_found", "There is no such position.");
  return { status: 200, body: presentClosed(closed) };
};

export const listTrades: Handlers["listTrades"] = async ({ query }, { db, caller }) => ({
  status: 200,
  body: { trades: (await closedTrades(db, caller.user.id, query)).map(presentPaperTrade) },
});
