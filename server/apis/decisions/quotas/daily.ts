import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { hashToken } from "../../../runtime/identity/keys.ts";
import { limitFor, type User } from "../../../runtime/identity/users.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { DAY_MS, HOUR_MS } from "../../../trading/bars.ts";
import { refusal } from "../dialect.ts";
import type { Usage } from "../tables.ts";

const BONUS = 10;
const allowances = {
  queries: { free: 5, pro: 50, team: 200 },
  bonus: { free: 50, pro: 200, team: 500 },
  checks: { free: 20, pro: 200, team: 1000 },
  keys: { free: 2, pro: 10, team: 50 },
} as const;

interface Quota {
  query: Schemas["QueryQuota"];
  check: { used: number; limit: number | null; available: number | null };
}

export function allowance(user: User, name: keyof typeof allowances): number {
  return limitFor(user, "decisions", allowances[name]);
}

/** Adds to today's usage and returns it. The row stays locked until the transaction ends. */
function add({ db, now }: Context, user: User, name: keyof Usage, amount: number): Promise<Usage> {
  return db
    .insertInto("decision_usage")
    .values({ user_id: user.id, day: utcDay(now), [name]: amount })
    .onConflict((conflict) =>
      conflict.columns(["user_id", "day"]).doUpdateSet((eb) => ({ [name]: eb(`decision_usage.${name}`, "+", amount) })),
    )
    .returning(["queries", "checks", "bonus"])
    .executeTakeFirstOrThrow();
}

/** A refusal rolls the transaction back, and the count with it. */
export async function spend(context: Context, user: User, name: "queries" | "checks"): Promise<void> {
  const usage = await add(context, user, name, 1);
  const limit = allowance(user, name) + (name === "queries" ? usage.bonus : 0);
  if (usage[name] <= limit) return;
  const canEarn = name === "queries" && usage.bonus < allowance(user, "bonus");
  const earn = canEarn ? `Submit a decision with a quality_score of 0.6 or more for ${BONUS} more queries. ` : "";
  const waitMs = DAY_MS - (context.now.getTime() % DAY_MS);
  const message = `Today's ${limit} ${name} are used.`;
  throw refusal("rate_limited", "DAILY_QUOTA_EXCEEDED", message, `${earn}Quotas reset at 00:00 UTC.`, waitMs);
}

/** Returns the credits granted: none once the day's cap is reached. */
export async function grantBonus(context: Context, user: User): Promise<number> {
  const { bonus } = await add(context, user, "bonus", 0);
  if (bonus >= allowance(user, "bonus")) return 0;
  await add(context, user, "bonus", BONUS);
  return BONUS;
}

/** Charges for a query, unless the user paid for the same one in the last hour. True if it was free. */
export async function payForQuery(context: Context, user: User, normalised: string): Promise<boolean> {
  const { db, now } = context;
  await db.deleteFrom("decision_paid_queries").where("user_id", "=", user.id).where("expires_at", "<=", now).execute();
  const fresh = await db
    .insertInto("decision_paid_queries")
    .values({ user_id: user.id, digest: hashToken(normalised), expires_at: new Date(now.getTime() + HOUR_MS) })
    .onConflict((conflict) => conflict.doNothing())
    .returning("user_id")
    .executeTakeFirst();
  if (fresh) await spend(context, user, "queries");
  return !fresh;
}

export async function quotaOf({ db, now }: Context, user: User): Promise<Quota> {
  const today = db
    .selectFrom("decision_usage")
    .selectAll()
    .where("user_id", "=", user.id)
    .where("day", "=", utcDay(now));
  const { queries = 0, checks = 0, bonus = 0 } = (await today.executeTakeFirst()) ?? {};
  const left = (name: keyof Usage, taken: number): number | null =>
    Number.isFinite(allowance(user, name)) ? Math.max(0, allowance(user, name) - taken) : null;
  return {
    query: {
      used: queries,
      base_limit: left("queries", 0),
      earned_bonus: bonus,
      available: left("queries", queries - bonus),
    },
    check: { used: checks, limit: left("checks", 0), available: left("checks", checks) },
  };
}
