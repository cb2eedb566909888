import { sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import type { JournalContext } from "../envelope.ts";

const TOP_PATHS = 10;

/** The key's finished requests; the one that asks is not yet among them. */
export async function usageOf({
  db,
  now,
  caller,
  runtime,
}: JournalContext): Promise<Omit<Schemas["Usage"], "storage">> {
  await runtime.requests.flush();
  const requests = db
    .selectFrom("request_log")
    .where((row) => row.and({ user_id: caller.user.id, key_id: caller.key?.id }))
    .where("at", ">", new Date(now.getTime() - DAY_MS));
  const count = sql<number>`count(*)`.as("requests");
  const counts = await requests
    .select([
      count,
      sql<number>`count(*) filter (where status >= 400)`.as("errors"),
      sql<number>`count(*) filter (where at > ${new Date(now.getTime() - 60_000)})`.as("requests_last_60s"),
    ])
    .executeTakeFirstOrThrow();
  const paths = requests.select(["path", count]).groupBy("path");
  return { ...counts, top_paths: await paths.orderBy("requests", "desc").orderBy("path").limit(TOP_PATHS).execute() };
}
