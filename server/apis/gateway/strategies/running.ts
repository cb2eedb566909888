import type { RunningStrategy, Strategies } from "../../../http/api.ts";
import { stopPaperRun } from "../../../trading/paper/runs.ts";

export const runningStrategies: Strategies = {
  async running({ db }, userId): Promise<RunningStrategy[]> {
    const owned = db.selectFrom("gateway_strategies").select(["id", "fields", "symbol"]).where("user_id", "=", userId);
    const rows = await owned.where("status", "=", "running").orderBy("id").execute();
    return rows.map(({ id, fields, symbol }) => ({ id: String(id), name: fields.strategy_name, symbol }));
  },
  async stop(context, userId, id): Promise<void> {
    const row = await context.db
      .updateTable("gateway_strategies")
      .set({ status: "stopped", updated_at: context.now })
      .where("id", "=", Number(id))
      .returning("run_id")
      .executeTakeFirst();
    if (row?.run_id) await stopPaperRun(context, userId, row.run_id);
  },
};
