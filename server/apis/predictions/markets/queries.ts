import { sql } from "kysely";
import type { Schemas } from "../../../../generated/platform/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { transfer } from "../../../trading/ledger/transfer.ts";
import { worstLoss } from "../../../trading/lmsr.ts";
import { CASH, HOUSE, marketMaker, toMoney } from "../books.ts";
import type { MarketRow, TradeRow } from "../tables.ts";

const MAX_LISTED = 1000;

export function newestMarkets(db: Db): Promise<MarketRow[]> {
  return db.selectFrom("prediction_markets").selectAll().orderBy("id", "desc").limit(MAX_LISTED).execute();
}

/** By its id in any case, or else by its number. */
export async function findMarket(db: Db, identifier: string): Promise<MarketRow> {
  const markets = db.selectFrom("prediction_markets").selectAll();
  const named = await markets.where(sql`lower(slug)`, "=", identifier.trim().toLowerCase()).executeTakeFirst();
  const market =
    named ??
    (/^\d{1,9}$/.test(identifier) ? await markets.where("id", "=", Number(identifier)).executeTakeFirst() : undefined);
  if (!market) throw new Failure("not_found", "There is no such market. GET /api/v1/markets lists them.");
  return market;
}

/** Whatever changes a market takes this lock first, and only then touches the ledger. */
export function lockMarket(db: Db, id: number): Promise<MarketRow> {
  return db
    .selectFrom("prediction_markets")
    .selectAll()
    .where("id", "=", id)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow();
}

export function changeMarket(db: Db, id: number, changes: Partial<Omit<MarketRow, "trial">>): Promise<MarketRow> {
  return db
    .updateTable("prediction_markets")
    .set(changes)
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function openMarket(
  context: Context,
  wanted: Schemas["NewPredictionMarket"] & { liquidityUsd: number },
): Promise<MarketRow> {
  const [price, liquidity] = [toMoney(wanted.priceYes), toMoney(wanted.liquidityUsd)];
  const market = await context.db
    .insertInto("prediction_markets")
    .values({
      slug: wanted.marketId,
      title: wanted.title,
      trial: JSON.stringify(wanted.trial ?? {}),
      opening_price: price.toString(),
      price: price.toString(),
      liquidity: liquidity.toString(),
      closes_at: wanted.closeTime === undefined ? null : momentOf(wanted.closeTime),
      created_at: context.now,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!market) throw new Failure("conflict", `A market with the id ${wanted.marketId} exists already.`);
  const subsidy = { from: HOUSE, to: marketMaker(market.id), asset: CASH, amount: worstLoss(price, liquidity) };
  await transfer(context, { kind: "predictions.subsidy", reference: market.slug, legs: [subsidy] });
  return market;
}

/** The market's fills numbered below `before`, newest first. */
export function fillsBefore(db: Db, marketId: number, before: number, limit: number): Promise<TradeRow[]> {
  return db
    .selectFrom("prediction_trades")
    .selectAll()
    .where("market_id", "=", marketId)
    .where("fill_number", "<", before)
    .orderBy("fill_number", "desc")
    .limit(limit)
    .execute();
}
