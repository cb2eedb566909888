import type { Insertable } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import type { JournalContext } from "../envelope.ts";
import type { Row } from "../ownership.ts";
import type { ScreenshotsTable } from "../tables.ts";

const described = [
  "id",
  "file_type",
  "file_size",
  "original_size",
  "width",
  "height",
  "label",
  "sort_order",
  "uploaded_at",
] as const;

export type ScreenshotRow = Pick<Row<"journal_screenshots">, (typeof described)[number]>;

export function screenshotsOf(db: Db, tradeId: number): Promise<ScreenshotRow[]> {
  const files = db.selectFrom("journal_screenshots").where("trade_id", "=", tradeId).where("archived_at", "is", null);
  return files.select(described).orderBy("sort_order").orderBy("id").execute();
}

export async function contentOf(db: Db, id: number): Promise<Buffer> {
  return (await db.selectFrom("journal_screenshots").select("content").where("id", "=", id).executeTakeFirstOrThrow())
    .content;
}

export async function storedBytes({ db, caller }: JournalContext): Promise<number> {
  const counters = db.selectFrom("journal_trade_counters").where("user_id", "=", caller.user.id);
  return (await counters.select("screenshot_bytes").executeTakeFirst())?.screenshot_bytes ?? 0;
}

export function insertScreenshot(db: Db, screenshot: Insertable<ScreenshotsTable>): Promise<ScreenshotRow> {
  return db.insertInto("journal_screenshots").values(screenshot).returning(described).executeTakeFirstOrThrow();
}

export async function archiveScreenshot({ db, now }: JournalContext, id: number): Promise<void> {
  await db.updateTable("journal_screenshots").set({ archived_at: now }).where("id", "=", id).execute();
}

/** `tradeNumber` is the trade that the caller asked through, which may be a copy. */
export function presentScreenshot(baseUrl: string, tradeNumber: number, row: ScreenshotRow): Schemas["Screenshot"] {
  const { id, uploaded_at, ...facts } = row;
  const savings_bytes = row.original_size - row.file_size;
  return {
    screenshot_id: id,
    trade_number: tradeNumber,
    ...facts,
    uploaded_at: timestamp(uploaded_at),
    download_url: `${baseUrl}/api/v1/trades/${tradeNumber}/screenshots/${id}`,
    ...(savings_bytes > 0 && { optimized: true, savings_bytes }),
  };
}
