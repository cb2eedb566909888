import { sql } from "kysely";
import type { Schemas } from "../../../../generated/predictions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Exact } from "../../../trading/exact.ts";
import type { MarketRow, PositionRow } from "../tables.ts";

/** Shares and the cash that changed hands for them. */
export interface Fill {
  userId: string;
  side: Schemas["Side"];
  shares: Exact;
  usd: Exact;
  /** For the ledger: the trade, or the resolved market. */
  reference: string;
}

/** In one order, so that two resolutions lock their holders alike. */
export function openPositionsIn(db: Db, marketId: number): Promise<PositionRow[]> {
  const open = db.selectFrom("prediction_positions").selectAll().where("closed_at", "is", null);
  return open.where("market_id", "=", marketId).orderBy("user_id").orderBy("side").execute();
}

export async function holdsShares(db: Db, userId: string): Promise<boolean> {
  const open = db.selectFrom("prediction_positions").select("id").where("closed_at", "is", null);
  return (await open.where("user_id", "=", userId).limit(1).execute()).length > 0;
}

export async function growPosition(
  { db, now }: Context,
  marketId: number,
  { userId, side, shares, usd }: Fill,
): Promise<void> {
  const [bought, spent] = [shares.toString(), usd.toString()];
  await sql`
    insert into prediction_positions as held (user_id, market_id, side, shares, cost, shares_bought, spent, received, opened_at)
    values (${userId}, ${marketId}, ${side}, ${bought}, ${spent}, ${bought}, ${spent}, 0, ${now})
    on conflict (market_id, user_id, side) where closed_at is null do update set
      shares = held.shares + excluded.shares, cost = held.cost + excluded.cost,
      shares_bought = held.shares_bought + excluded.shares, spent = held.spent + excluded.spent`.execute(db);
}

export function shrinkPosition({ db, now }: Context, marketId: number, fill: Fill): Promise<PositionRow> {
  const left = sql<string>`(shares - ${fill.shares.toString()})`;
  return db
    .updateTable("prediction_positions")
    .set({
      shares: left,
      cost: sql`round(cost * ${left} / shares, 6)`,
      received: sql`received + ${fill.usd.toString()}`,
      closed_at: sql`case when ${left} = 0 then ${now}::timestamptz end`,
    })
    .where((row) => row.and({ market_id: marketId, user_id: fill.userId, side: fill.side }))
    .where("closed_at", "is", null)
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function pageOfPositions(
  db: Db,
  userId: string,
  page: { status?: "open" | "closed"; beforeId?: number; limit: number },
): Promise<{ position: PositionRow; market: MarketRow }[]> {
  let own = db.selectFrom("prediction_positions").selectAll().where("user_id", "=", userId);
  if (page.status) own = own.where("closed_at", page.status === "open" ? "is" : "is not", null);
  if (page.beforeId !== undefined) own = own.where("id", "<", page.beforeId);
  const positions = await own.orderBy("id", "desc").limit(page.limit).execute();
  const ids = positions.map((position) => position.market_id);
  const markets = await db.selectFrom("prediction_markets").selectAll().where(sql<boolean>`id = any(${ids})`).execute();
  return positions.flatMap((position) =>
    markets.filter(({ id }) => id === position.market_id).map((market) => ({ position, market })),
  );
}
