import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Source } from "../../../trading/market/listing.ts";
import { type Page, type Paging, pageOfRows, storedTotal } from "../paging.ts";
import type { Wallet } from "../tables.ts";

export interface Note {
  /** What was done. */
  log: string;
  /** Why. */
  thoughts: string;
  token?: string;
  orderId?: string;
  figures?: Record<string, number>;
  source?: Source | null;
}

export async function writeDiary(
  { db, now }: Context,
  wallet: Wallet,
  { orderId, figures = {}, ...note }: Note,
): Promise<void> {
  const known = Object.fromEntries(Object.entries(figures).filter(([, value]) => Number.isFinite(value)));
  const values = { ...note, wallet_id: wallet.id, order_id: orderId, figures: JSON.stringify(known), created_at: now };
  await db.insertInto("autotrade_diary").values(values).execute();
}

export async function readDiary(db: Db, wallet: Wallet, paging: Paging): Promise<Page<Schemas["DiaryEntry"]>> {
  const entries = db
    .selectFrom("autotrade_diary")
    .selectAll()
    .where("wallet_id", "=", wallet.id)
    .orderBy("seq", "desc");
  const total = await storedTotal(db, "autotrade_diary", { wallet_id: wallet.id });
  const { data, meta } = await pageOfRows(entries, paging, total);
  return {
    data: data.map(({ id, log, thoughts, figures, source, ...row }) => ({
      id,
      userId: wallet.user_id,
      log,
      thoughts,
      tokenAddress: row.token,
      orderId: row.order_id,
      figures,
      source,
      createdAt: row.created_at.toISOString(),
    })),
    meta,
  };
}
