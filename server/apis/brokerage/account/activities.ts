// The account's statement: a line for each fill, fee, split and change to the cash.
import { type Generated, sql } from "kysely";
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { newId } from "../../../runtime/ids.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { Exact, ZERO } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import { unitsLeft } from "../../../trading/exchange/holds.ts";
import type { Fill } from "../../../trading/exchange/tables.ts";
import type { Adjustment } from "../../../trading/exchange/venue.ts";
import { decimal, price, timeOf } from "../figures.ts";
import type { OwnOrder } from "../orders/details.ts";
import { intentOf, statusOf } from "../orders/present.ts";

type Activity = Schemas["Activities"][number];
type Other = Schemas["OtherActivity"];

declare module "../../../runtime/database/schema.ts" {
  interface Database {
    brokerage_activities: {
      user_id: string;
      seq: Generated<number>;
      id: string;
      type: string;
      order_id: string | null;
      at: Date;
      activity: Activity;
    };
  }
}

export interface ActivityQuery {
  category?: "trade_activity" | "non_trade_activity";
  order_id?: string;
  date?: string;
  after?: string;
  until?: string;
  direction: "asc" | "desc";
  page_size?: number;
  page_token?: string;
}

const PAGE_SIZE = 100;
const MAX_OF_A_DAY = 10_000;
const unsaved: WeakMap<Book, { at: Date; activity: Activity }[]> = new WeakMap();

function idAt({ now }: Book, uuid: string): string {
  return `${now.toISOString().replace(/\D/g, "")}::${uuid}`;
}

function note(book: Book, activity: Activity): void {
  const activities = unsaved.get(book) ?? [];
  unsaved.set(book, activities);
  activities.push({ at: book.now, activity });
}

function noteOther(book: Book, fields: Omit<Other, "id" | "date" | "created_at" | "status">): void {
  const { now, context } = book;
  note(book, {
    id: idAt(book, newId(context)),
    ...fields,
    date: utcDay(now),
    created_at: now.toISOString(),
    status: "executed",
  });
}

export function noteFill(book: Book, order: OwnOrder, fill: Fill): void {
  const { symbol } = order.details;
  const isDone = order.status === "filled";
  note(book, {
    id: idAt(book, fill.id),
    activity_type: "FILL",
    transaction_time: fill.at.toISOString(),
    type: isDone ? "fill" : "partial_fill",
    symbol,
    side: intentOf(order) === "sell_to_open" ? "sell_short" : order.side,
    price: price(fill.price),
    qty: decimal(fill.quantity),
    cum_qty: decimal(order.filled_quantity),
    leaves_qty: decimal(isDone ? ZERO : unitsLeft(order)),
    order_id: order.id,
    order_status: statusOf(order),
  });
  if (Number(fill.fee) === 0) return;
  const fee = { net_amount: decimal(new Exact(fill.fee).neg()), description: "The fee on a fill", symbol };
  noteOther(book, { activity_type: order.market === "Crypto" ? "CFEE" : "FEE", ...fee, order_id: order.id });
}

export function noteAdjustment(book: Book, adjustment: Adjustment): void {
  if (adjustment.kind === "cash") {
    noteOther(book, {
      activity_type: "JNLC",
      net_amount: decimal(adjustment.amountUsd),
      description: "The cash was set",
    });
    return;
  }
  const shares = { symbol: adjustment.product.asset, qty: decimal(adjustment.shares) };
  noteOther(book, { activity_type: "SPLIT", net_amount: "0", description: "The shares were split", ...shares });
}

export async function saveActivities(book: Book): Promise<void> {
  const activities = unsaved.get(book);
  if (!activities) return;
  await prepared(sql`
    insert into brokerage_activities (user_id, id, type, order_id, at, activity)
    select ${book.account.user_id}, activity ->> 'id', activity ->> 'activity_type', (activity ->> 'order_id')::uuid, at, activity
    from json_to_recordset(${JSON.stringify(activities)}) as new (at timestamptz, activity json)`).execute(
    book.context.db,
  );
}

export async function findActivities(
  db: Db,
  userId: string,
  types: string[] | undefined,
  query: ActivityQuery,
): Promise<Activity[]> {
  const { category, order_id, date, after, until, direction, page_size, page_token } = query;
  const own = db.selectFrom("brokerage_activities").where("user_id", "=", userId);
  let found = own.where((row) => row.and({ order_id }));
  if (types)
    found = found.where(
      "type",
      "in",
      types.map((type) => type.toUpperCase()),
    );
  if (category) found = found.where("type", category === "trade_activity" ? "=" : "<>", "FILL");
  if (after) found = found.where("at", ">", timeOf(after));
  if (until) found = found.where("at", "<", timeOf(until));
  if (date) {
    const day = timeOf(date.slice(0, 10));
    found = found.where("at", ">=", day).where("at", "<", new Date(day.getTime() + DAY_MS));
  }
  if (page_token) {
    const last = await own.select(["at", "seq"]).where("id", "=", page_token).executeTakeFirst();
    if (!last) throw invalidField("page_token", "must be the id of one of the account's activities", "query");
    found = found.where(sql<boolean>`(at, seq) ${direction === "asc" ? sql`>` : sql`<`} (${last.at}, ${last.seq})`);
  }
  const limit = page_size ?? (date ? MAX_OF_A_DAY + 1 : PAGE_SIZE);
  const rows = await found.select("activity").orderBy("at", direction).orderBy("seq", direction).limit(limit).execute();
  if (rows.length > MAX_OF_A_DAY)
    throw invalidField("page_size", `is needed for a day with more than ${MAX_OF_A_DAY} activities`, "query");
  return rows.map(({ activity }) => activity);
}
