import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { schedulePurge } from "../archive/purge.ts";
import { envelope, type JournalContext, listEnvelope } from "../envelope.ts";
import { notFound } from "../ownership.ts";
import { capOf } from "../plans.ts";
import { liveTrade, sourceIdOf } from "../trades/queries.ts";
import { fileKinds, readContent } from "./content.ts";
import {
  archiveScreenshot,
  contentOf,
  insertScreenshot,
  presentScreenshot,
  type ScreenshotRow,
  screenshotsOf,
  storedBytes,
} from "./queries.ts";

const MAX_FILE_BYTES = 10 * 1024 * 1024;
const MAX_SORT_ORDER = 2 ** 31 - 1;

async function ownScreenshot(
  context: JournalContext,
  path: { trade_number: number; screenshot_id: number },
): Promise<ScreenshotRow> {
  const trade = await liveTrade(context, path.trade_number);
  const screenshot = (await screenshotsOf(context.db, sourceIdOf(trade))).find(({ id }) => id === path.screenshot_id);
  if (!screenshot) throw notFound("screenshot");
  return screenshot;
}

function checkCap(cap: "screenshots_per_trade" | "storage_bytes", limit: number, used: number, adding: number): void {
  if (used + adding <= limit) return;
  const message = `Your plan's cap on ${cap.replaceAll("_", " ")} is ${limit}. Delete a screenshot first.`;
  throw new Failure("too_large", message, { code: "limit_reached", details: { cap, limit, used } });
}

export const listScreenshots: Handlers["listScreenshots"] = async ({ params, query }, context) => {
  const trade = await liveTrade(context, params.trade_number);
  const rows = await screenshotsOf(context.db, sourceIdOf(trade));
  const screenshots = rows.map((row) => presentScreenshot(context.baseUrl, trade.trade_number, row));
  return { status: 200, body: listEnvelope(context, "screenshots", screenshots, query) };
};

export const uploadScreenshot: Handlers["uploadScreenshot"] = async ({ params, body }, context) => {
  const trade = await liveTrade(context, params.trade_number);
  if (body.file.size > MAX_FILE_BYTES) {
    throw new Failure("too_large", "A screenshot must be at most 10 MB.", { details: { max_bytes: MAX_FILE_BYTES } });
  }
  const file = await readContent(body.file);
  const siblings = await screenshotsOf(context.db, sourceIdOf(trade));
  checkCap("screenshots_per_trade", capOf(context, "screenshotsPerTrade"), siblings.length, 1);
  checkCap("storage_bytes", capOf(context, "storageBytes"), await storedBytes(context), file.content.length);

  const row = await insertScreenshot(context.db, {
    ...file,
    user_id: context.caller.user.id,
    trade_id: sourceIdOf(trade),
    file_size: file.content.length,
    original_size: body.file.size,
    label: body.label,
    sort_order: body.sort_order ?? Math.min((siblings.at(-1)?.sort_order ?? -1) + 1, MAX_SORT_ORDER),
    uploaded_at: context.now,
  });
  return { status: 201, body: envelope(context, presentScreenshot(context.baseUrl, trade.trade_number, row)) };
};

export const downloadScreenshot: Handlers["downloadScreenshot"] = async ({ params }, context) => {
  const { id, file_type } = await ownScreenshot(context, params);
  const headers = {
    "Cache-Control": "private, max-age=300",
    // A file can be a sound image and a page at once, so nothing here may be run.
    "Content-Disposition": `attachment; filename="screenshot-${id}.${fileKinds[file_type].extensions[0]}"`,
    "Content-Security-Policy": "default-src 'none'; sandbox",
    "X-Content-Type-Options": "nosniff",
  };
  return { status: 200, headers, contentType: file_type, content: await contentOf(context.db, id) };
};

export const deleteScreenshot: Handlers["deleteScreenshot"] = async ({ params }, context) => {
  await archiveScreenshot(context, (await ownScreenshot(context, params)).id);
  await schedulePurge(context, context.caller.user.id);
  return { status: 204 };
};
