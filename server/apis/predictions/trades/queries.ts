import type { Insertable, SelectQueryBuilder, Updateable } from "kysely";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { isUuid } from "../../../runtime/database/uuid.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { TradeRow, TradesTable } from "../tables.ts";

export type NamedTrade = TradeRow & { slug: string };

const LISTED_TRADES = 50;

function ownTrades(
  db: Db,
  userId: string,
): SelectQueryBuilder<Database, "prediction_trades" | "prediction_markets", NamedTrade> {
  return db
    .selectFrom("prediction_trades")
    .innerJoin("prediction_markets", "prediction_markets.id", "market_id")
    .selectAll("prediction_trades")
    .select("slug")
    .where("user_id", "=", userId);
}

export function latestTrades(db: Db, userId: string): Promise<NamedTrade[]> {
  return ownTrades(db, userId).orderBy("seq", "desc").limit(LISTED_TRADES).execute();
}

export async function findTrade(db: Db, userId: string, id: string): Promise<NamedTrade> {
  const trade = isUuid(id) && (await ownTrades(db, userId).where("prediction_trades.id", "=", id).executeTakeFirst());
  if (!trade) throw new Failure("not_found", "There is no such trade.");
  return trade;
}

export async function countWaiting(db: Db, userId: string): Promise<number> {
  const waiting = db.selectFrom("prediction_trades").where("user_id", "=", userId).where("finished_at", "is", null);
  return (await waiting.select(db.fn.countAll<number>().as("count")).executeTakeFirstOrThrow()).count;
}

export function insertTrade(db: Db, trade: Insertable<TradesTable>): Promise<TradeRow> {
  return db.insertInto("prediction_trades").values(trade).returningAll().executeTakeFirstOrThrow();
}

/** A trade that has settled or failed is final. */
export async function advanceTrade(db: Db, id: string, changes: Updateable<TradesTable>): Promise<void> {
  await db
    .updateTable("prediction_trades")
    .set(changes)
    .where("id", "=", id)
    .where("finished_at", "is", null)
    .execute();
}
