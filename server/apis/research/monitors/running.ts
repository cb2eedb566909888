import type { RunningStrategy, Strategies } from "../../../http/api.ts";

/** The active monitors of the workspaces that the user owns. Stopping one pauses it. */
export const runningMonitors: Strategies = {
  running({ db }, userId): Promise<RunningStrategy[]> {
    return db
      .selectFrom("research_monitors as m")
      .innerJoin("research_workspaces as w", "w.id", "m.workspace_id")
      .innerJoin("research_versions as v", "v.id", "m.version_id")
      .innerJoin("research_strategies as s", "s.id", "v.strategy_id")
      .select(["m.id", "s.name", "m.symbol"])
      .where("w.owner_id", "=", userId)
      .where("m.status", "=", "active")
      .orderBy("m.seq")
      .execute();
  },
  async stop({ db }, _userId, id): Promise<void> {
    await db
      .updateTable("research_monitors")
      .set({ status: "paused" })
      .where("id", "=", id)
      .where("status", "=", "active")
      .execute();
  },
};
