import type { RunningStrategy, Strategies } from "../../../http/api.ts";
import { setStatus } from "./deployment.ts";

export const runningStrategies: Strategies = {
  running({ db }, userId): Promise<RunningStrategy[]> {
    const owned = db
      .selectFrom("signal_strategies")
      .select(["id", "name", "asset as symbol"])
      .where("user_id", "=", userId);
    return owned.where("run_id", "is not", null).orderBy("seq").execute();
  },
  async stop(context, _userId, id): Promise<void> {
    const row = await context.db
      .selectFrom("signal_strategies")
      .selectAll()
      .where("id", "=", id)
      .forNoKeyUpdate()
      .executeTakeFirst();
    if (row?.run_id) await setStatus(context, row, "inactive");
  },
};
