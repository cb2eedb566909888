// A strategy's status and its paper run, kept in step. The caller holds the strategy's lock.
import type { Schemas } from "../../../../generated/signals/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { compileRules } from "../../../trading/languages/rules/compile.ts";
import { startPaperRun, stopPaperRun } from "../../../trading/paper/runs.ts";
import type { StrategyRow } from "../tables.ts";
import { findAsset } from "../vocabulary.ts";
import { changeStrategy, checkRoomForOneMore } from "./queries.ts";

function isTrading(status: Schemas["Status"]): boolean {
  return status === "paper" || status === "live";
}

export async function stopTrading(context: Context, row: StrategyRow): Promise<StrategyRow> {
  if (!row.run_id) return row;
  const { state } = await stopPaperRun(context, row.user_id, row.run_id);
  return changeStrategy(context.db, row.id, {
    run_id: null,
    state: state.entries > 0 || row.state ? JSON.stringify(state) : null,
  });
}

async function startTrading(context: Context, row: StrategyRow): Promise<StrategyRow> {
  const { id, user_id, asset } = row;
  const run = await startPaperRun(context, {
    ...compileRules(row, row.config),
    userId: user_id,
    api: "signals",
    listing: await findAsset(context, asset),
    state: row.state ?? undefined,
  });
  await context.db.insertInto("signal_runs").values({ run_id: run.id, strategy_id: id, user_id, asset }).execute();
  return changeStrategy(context.db, id, { run_id: run.id, listed_bar: run.state.bars });
}

export async function setStatus(context: Context, row: StrategyRow, status: Schemas["Status"]): Promise<StrategyRow> {
  const isArchived = status === "archived";
  if (row.archived_at && !isArchived) await checkRoomForOneMore(context.db, row.user_id);
  const archived_at = isArchived ? (row.archived_at ?? context.now) : null;
  const changed = await changeStrategy(context.db, row.id, { status, archived_at, is_deleted: false });
  if (!isTrading(status)) return stopTrading(context, changed);
  return changed.run_id ? changed : startTrading(context, changed);
}
