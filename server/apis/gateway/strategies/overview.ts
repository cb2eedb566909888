import type { Handlers } from "../../../../generated/gateway/handlers.ts";
import { ordersOf } from "../../../trading/exchange/queries.ts";
import { USD } from "../../../trading/instruments/instrument.ts";
import { readPaperRun } from "../../../trading/paper/runs.ts";
import { rounded } from "../backtests/figures.ts";
import { success } from "../envelope.ts";
import { isAllowed } from "../tokens/access.ts";
import { accountOf } from "../trading/venue.ts";
import { summaryOf } from "./present.ts";

const LISTED = 50;

export const getRuntimeOverview: Handlers["getRuntimeOverview"] = async (_, context) => {
  const { db, caller } = context;
  const owned = db.selectFrom("gateway_strategies").where("user_id", "=", caller.user.id).where(isAllowed(caller.key));
  const { total } = await owned.select(db.fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  const running = await owned.selectAll().where("status", "=", "running").orderBy("id", "desc").execute();
  const orders = await ordersOf(db, accountOf(context))
    .where(isAllowed(caller.key))
    .clearSelect()
    .select(({ fn }) => [
      fn.countAll<number>().as("all"),
      fn.countAll<number>().filterWhere("status", "=", "open").as("open"),
    ])
    .executeTakeFirstOrThrow();
  let [positions, unrealized] = [0, 0];
  const unconverted: Record<string, number> = {};
  for (const { run_id } of running) {
    if (!run_id) continue;
    const { state } = await readPaperRun(context, caller.user.id, run_id);
    positions += state.positions.length;
    const { currency = USD, equity, balance } = state;
    if (currency === USD) unrealized += equity - balance;
    else unconverted[currency] = rounded((unconverted[currency] ?? 0) + equity - balance, 8);
  }
  const live = running.filter(({ fields }) => fields.execution_mode === "live").length;
  return success({
    counts: {
      strategies_total: total,
      running_total: running.length,
      running_live: live,
      running_signal_mode: running.length - live,
      positions,
      pending_orders: orders.open,
      agent_paper_orders: orders.all,
    },
    unrealized_pnl: rounded(unrealized),
    ...(Object.keys(unconverted).length > 0 && { unrealized_pnl_unconverted: unconverted }),
    running_strategies: running.slice(0, LISTED).map((row) => {
      const { id, execution_mode, symbol, timeframe, market_type, initial_capital, updated_at } = summaryOf(row);
      const names = { name: row.fields.strategy_name, type: row.fields.strategy_type, market: row.market };
      return { id, ...names, execution_mode, symbol, timeframe, market_type, initial_capital, updated_at };
    }),
  });
};
