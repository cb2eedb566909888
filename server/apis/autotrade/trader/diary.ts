import { sql } from "kysely";
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Source } from "../../../trading/market/listing.ts";
import { type Page, type Paging, pageOfRows } from "../paging.ts";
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
  wallet: Pick<Wallet, "id">,
  { log, thoughts, token, orderId, figures = {}, source }: Note,
): Promise<void> {
  const known = Object.fromEntries(Object.entries(figures).filter(([, value]) => Number.isFinite(value)));
  await prepared(sql`
    insert into autotrade_diary (wallet_id, log, thoughts, token, order_id, figures, source, created_at)
    values (${wallet.id}, ${log}, ${thoughts}, ${token}, ${orderId}, ${JSON.stringify(known)}, ${source}, ${now})
  `).execute(db);
}

/** A trigger keeps the total. */
async function countEntries(db: Db, wallet: Wallet): Promise<number> {
  const { rows } = await sql<{ total: number }>`select coalesce(sum(total), 0) as total from autotrade_totals
    where wallet_id = ${wallet.id} and list = 'autotrade_diary'`.execute(db);
  return rows[0].total;
}

export async function readDiary(db: Db, wallet: Wallet, paging: Paging): Promise<Page<Schemas["DiaryEntry"]>> {
  const entries = db
    .selectFrom("autotrade_diary")
    .selectAll()
    .where("wallet_id", "=", wallet.id)
    .orderBy("seq", "desc");
  const total = await countEntries(db, wallet);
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
