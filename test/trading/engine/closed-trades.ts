import type { TestServer } from "../../support/server.ts";

/** A paper run's stored trades, oldest first. */
export async function closedTrades({ runtime: { db } }: TestServer, runId: string) {
  const rows = await db
    .selectFrom("paper_run_trades")
    .select("trade")
    .where("run_id", "=", runId)
    .orderBy("id")
    .execute();
  return rows.map(({ trade }) => trade);
}
