import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { Exact } from "../../../trading/exact.ts";
import { allowance } from "../tiers.ts";
import type { Workspace } from "../workspaces/queries.ts";

export const BARS_PER_CREDIT = 100_000;
export const MINIMUM_CREDITS = 0.1;
/** The vendor's clients need a number, also where there is no limit. */
const UNLIMITED_CREDITS = 1e9;

export function costOf(bars: number): Exact {
  return Exact.max(MINIMUM_CREDITS, new Exact(bars).div(BARS_PER_CREDIT));
}

export function monthStart(now: Date, monthsLater = 0): Date {
  return new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + monthsLater));
}

export async function budgetOf(
  { db, now }: Context,
  { id, owner }: Workspace,
): Promise<Record<"total" | "used" | "left", Exact>> {
  const row = await db
    .selectFrom("research_credits")
    .select("used")
    .where("workspace_id", "=", id)
    .where("month", "=", monthStart(now))
    .executeTakeFirst();
  const total = new Exact(Math.min(allowance(owner, "monthlyCredits"), UNLIMITED_CREDITS));
  const used = new Exact(row?.used ?? 0);
  return { total, used, left: Exact.max(0, total.minus(used)) };
}

/** The caller holds the workspace's lock. */
export async function spendCredits(context: Context, workspace: Workspace, cost: Exact): Promise<void> {
  const { left } = await budgetOf(context, workspace);
  if (cost.gt(left)) {
    const message = `This run needs ${cost} credits, and ${left} are left this month.`;
    throw new Failure("forbidden", message, { code: "research_credits_insufficient" });
  }
  await context.db
    .insertInto("research_credits")
    .values({ workspace_id: workspace.id, month: monthStart(context.now), used: cost.toFixed() })
    .onConflict((clash) =>
      clash.columns(["workspace_id", "month"]).doUpdateSet({ used: sql`research_credits.used + excluded.used` }),
    )
    .execute();
}
