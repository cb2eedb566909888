import { sql } from "kysely";
import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { placeOrder } from "../orders/place.ts";
import { endOrders, openOrders } from "../orders/queries.ts";
import { marketOrder } from "../orders/terms.ts";
import type { Position, Wallet } from "../tables.ts";
import { tokenAt } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { tradingWallet } from "../wallets/queries.ts";
import { endIfAbandoned } from "./accounting.ts";
import { presentPositions } from "./present.ts";
import { openPositions, pageOfPositions, requirePosition } from "./queries.ts";

/** A failure undoes this work alone, and the transaction goes on. */
async function withSavepoint<T>(db: Db, work: () => Promise<T>): Promise<T> {
  await sql`savepoint attempt`.execute(db);
  try {
    return await work();
  } catch (error) {
    if (error instanceof Failure) await sql`rollback to savepoint attempt`.execute(db);
    throw error;
  }
}

async function close(context: Context, wallet: Wallet, position: Position): Promise<Schemas["Closed"]> {
  const token = tokenAt(position.token);
  const isHeld = position.status === "active";
  if (position.status === "not_active") throw new Failure("invalid", "This position has already ended.");
  if (isHeld && !(await priceOf(context, token)))
    throw new Failure("invalid", `The market has no price for ${token.symbol}.`);
  const open = await openOrders(context.db, wallet, position.id);
  await endOrders(context, open, { summary: "position_closed", message: "Its position was closed." });
  if (isHeld) await placeOrder(context, wallet, marketOrder("sell", token, { type: "relative", percentage: 100 }));
  else await endIfAbandoned(context, wallet, token.mint);
  return { thesisId: position.id, cancelled: open.length, sellOrderCreated: isHeld };
}

export const listPositions: Handlers["listPositions"] = async ({ query }, context) => {
  const wallet = await tradingWallet(context);
  const { data, meta } = await pageOfPositions(context.db, wallet, query);
  return { status: 200, body: { data: await presentPositions(context, wallet, data), meta } };
};

export const closePosition: Handlers["closePosition"] = async ({ params }, context) => {
  const wallet = await tradingWallet(context);
  const position = await requirePosition(context.db, wallet, params.thesisId);
  return { status: 200, body: { data: await close(context, wallet, position) } };
};

export const closeAllPositions: Handlers["closeAllPositions"] = async (_, context) => {
  const wallet = await tradingWallet(context);
  const data: Schemas["ClosedAll"] = { successes: [], failures: [] };
  for (const position of await openPositions(context.db, wallet)) {
    try {
      data.successes.push(await withSavepoint(context.db, () => close(context, wallet, position)));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      data.failures.push({ thesisId: position.id, error: error.message });
    }
  }
  return { status: 200, body: { data } };
};
