import { type RawBuilder, sql } from "kysely";
import { Failure } from "../../runtime/failure.ts";
import { limitFor } from "../../runtime/identity/users.ts";
import type { JournalContext } from "./envelope.ts";
import { nouns, type OwnedTable } from "./ownership.ts";

const MB = 1024 * 1024;

/** The vendor publishes the screenshot cap and that copy groups are for Pro. The other figures are ours. */
const caps = {
  tradesPerDay: { free: 25, pro: 10_000 },
  tradesPerMonth: { free: 250, pro: 100_000 },
  screenshotsPerTrade: { free: 1, pro: 3 },
  storageBytes: { free: 50 * MB, pro: 5_120 * MB },
  journal_accounts: { free: 3, pro: 500 },
  journal_copy_groups: { free: 0, pro: 100 },
  journal_emotions: { free: 100, pro: 400 },
  journal_protocols: { free: 1, pro: 100 },
  journal_strategies: { free: 3, pro: 500 },
  journal_tag_categories: { free: 50, pro: 500 },
  journal_tags: { free: 200, pro: 5_000 },
} as const;

/** Infinity on the unlimited plan. */
export function capOf({ caller }: JournalContext, name: keyof typeof caps): number {
  return limitFor(caller.user, "journal", caps[name]);
}

export function limitReached(message: string, details: Record<string, unknown>): Failure {
  return new Failure("rate_limited", message, { code: "limit_reached", details });
}

/** Refuses one more row when the caller's rows that meet `counted` fill the plan's cap. */
export async function checkRoom(
  context: JournalContext,
  table: OwnedTable,
  counted: RawBuilder<boolean> = sql`true`,
): Promise<void> {
  const limit = capOf(context, table);
  const { used } = await context.db
    .selectFrom(table)
    .select(sql<number>`count(*)`.as("used"))
    .where("user_id", "=", context.caller.user.id)
    .where(counted)
    .executeTakeFirstOrThrow();
  if (used < limit) return;
  throw limitReached(`Your plan has no room for another ${nouns[table]}: its cap is ${limit}.`, { limit, used });
}
