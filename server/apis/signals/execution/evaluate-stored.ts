// A stored strategy trades by the clock. Evaluating it lists what it has done since the last time.
import type { Schemas } from "../../../../generated/signals/handlers.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { latestQuote } from "../../../trading/market/load.ts";
import { stepPaperRun } from "../../../trading/paper/runs.ts";
import type { PaperRun } from "../../../trading/paper/tables.ts";
import type { Position } from "../../../trading/simulator/state.ts";
import { presentState } from "../strategies/present.ts";
import { changeStrategy, ownStrategy } from "../strategies/queries.ts";
import { findAsset, positionId, type SignalsContext } from "../vocabulary.ts";
import { exitOrder, listFills, type Naming, type Order } from "./orders.ts";
import { tradesAfter } from "./queries.ts";

const MAX_LISTED_TRADES = 500;

/** Market orders that the last close called for, and that the next open will fill. */
function waitingOrders(strategyId: string, naming: Naming, { state, last_price: price }: PaperRun): Order[] {
  const isClosing = (held: Position): boolean =>
    state.pending.some((due) => due.kind === "exit" || (due.kind === "close" && due.positionId === held.id));
  const orders = state.positions.filter(isClosing).map((held) => exitOrder(naming, held, "market", price));
  if (!state.pending.some(({ kind }) => kind === "entry")) return orders;
  const id = `${strategyId}-bar-${state.bars}`;
  const unsized = { price, position_size: null, position_id: null };
  return [
    ...orders,
    { id, order_id: id, asset: naming.asset, side: "enter_long", order_type: "market", status: "pending", ...unsized },
  ];
}

/** Call it in a transaction. `series` names the bars that it reads. */
export async function evaluateStored(
  context: SignalsContext,
  strategyId: string,
  persist: boolean,
): Promise<{ evaluation: Schemas["Evaluation"]; series?: string }> {
  const { db, now } = context;
  const row = await ownStrategy(context, strategyId);
  const { id, asset } = row;
  const run = row.run_id ? await stepPaperRun(context, row.user_id, row.run_id) : undefined;
  const page = await tradesAfter(db, id, row.listed_trade_id, { limit: MAX_LISTED_TRADES + 1 });
  const hasMore = page.splice(MAX_LISTED_TRADES).length > 0;
  const lastTradeId = page.at(-1)?.trade_id ?? row.listed_trade_id;
  const closed = page.map(({ trade }) => trade);
  const open = run?.state.positions ?? [];
  const entries = Math.max(row.listed_entries, ...[...closed, ...(hasMore ? [] : open)].map((entry) => entry.id));
  const opened = [...closed, ...open].filter((entry) => entry.id > row.listed_entries && entry.id <= entries);
  // A position may open before the page's last one does, and close after the page ends.
  const missing = entries - row.listed_entries - opened.length;
  if (hasMore && missing > 0) {
    const positions = { after: row.listed_entries, upTo: entries };
    const later = await tradesAfter(db, id, lastTradeId, { limit: missing, positions });
    opened.push(...later.map(({ trade }) => trade));
  }

  const naming: Naming = { asset, positionId: (entry) => positionId(id, entry) };
  const bar = run && !hasMore ? run.state.bars : row.listed_bar;
  const waiting = run && bar !== row.listed_bar ? waitingOrders(id, naming, run) : [];
  if (persist) await changeStrategy(db, id, { listed_entries: entries, listed_trade_id: lastTradeId, listed_bar: bar });
  const evaluation = {
    success: true,
    strategy_id: id,
    strategy_name: row.name,
    asset,
    current_price: run
      ? run.last_price
      : ((await latestQuote(context, await findAsset(context, asset)))?.price ?? null),
    timestamp: timestamp(now),
    execution_state: presentState(row, run),
    new_orders: [...listFills(naming, { opened, closed }, "next_open"), ...waiting],
    has_more: hasMore || undefined,
    message: run ? undefined : `The strategy is ${row.status}, so it places no orders. Set its status to paper.`,
  };
  return { evaluation, series: run && `${run.symbol} ${run.timeframe}` };
}
