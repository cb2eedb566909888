import type { Updateable } from "kysely";
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { PaperFill } from "../../../trading/paper-trades.ts";
import { type Page, type Paging, pageOfRows, storedTotal } from "../paging.ts";
import type { Position, Wallet } from "../tables.ts";

export type PositionFill = PaperFill & { side: Schemas["Side"] };

/** Pending and active ones. A wallet has at most one for each token. */
export function openPositions(db: Db, wallet: Wallet, mint?: string): Promise<Position[]> {
  const open = db
    .selectFrom("autotrade_positions")
    .selectAll()
    .where("wallet_id", "=", wallet.id)
    .where("status", "<>", "not_active");
  return (mint ? open.where("token", "=", mint) : open).orderBy("token").execute();
}

export async function openPosition(db: Db, wallet: Wallet, mint: string): Promise<Position | undefined> {
  return (await openPositions(db, wallet, mint))[0];
}

export async function requirePosition(db: Db, wallet: Wallet, id: string): Promise<Position> {
  const owned = db.selectFrom("autotrade_positions").selectAll().where("wallet_id", "=", wallet.id);
  return owned
    .where("id", "=", id)
    .executeTakeFirstOrThrow(() => new Failure("not_found", "There is no such position."));
}

export function insertPosition(
  { db, now }: Context,
  wallet: Wallet,
  mint: string,
  thesis: string | null,
): Promise<Position> {
  return db
    .insertInto("autotrade_positions")
    .values({ wallet_id: wallet.id, token: mint, status: "pending", thesis, created_at: now, updated_at: now })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function updatePosition(
  { db, now }: Context,
  { id }: Position,
  changes: Updateable<Database["autotrade_positions"]>,
): Promise<Position> {
  const update = db.updateTable("autotrade_positions").set({ ...changes, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

export async function insertFill(db: Db, position: Position, fill: PositionFill): Promise<void> {
  await db
    .insertInto("autotrade_position_fills")
    .values({ position_id: position.id, ...fill })
    .execute();
}

export function fillsOf(db: Db, position: Position): Promise<PositionFill[]> {
  const fills = db.selectFrom("autotrade_position_fills").select(["side", "price", "quantity", "at"]);
  return fills.where("position_id", "=", position.id).orderBy("seq").execute();
}

export async function pageOfPositions(
  db: Db,
  wallet: Wallet,
  filter: Paging & { status?: Position["status"] },
): Promise<Page<Position>> {
  const all = db
    .selectFrom("autotrade_positions")
    .selectAll()
    .where("wallet_id", "=", wallet.id)
    .orderBy("seq", "desc");
  const total = await storedTotal(db, "autotrade_positions", { wallet_id: wallet.id, status: filter.status });
  return pageOfRows(filter.status ? all.where("status", "=", filter.status) : all, filter, total);
}
