// Reading a book from the database, and writing it back.
import { type RawBuilder, sql } from "kysely";
import type { Context } from "../../runtime/context.ts";
import { prepared } from "../../runtime/database/prepared.ts";
import type { Db } from "../../runtime/database/schema.ts";
import { newId } from "../../runtime/ids.ts";
import { Exact } from "../exact.ts";
import { Book } from "./book.ts";
import type { Account, Fill, Order, Position, PositionFill } from "./tables.ts";
import { findVenue } from "./venue.ts";

// biome-ignore format: a table of names
const FIXED_ORDER_COLUMNS: readonly (keyof Order)[] = [
  "id", "account_id", "asset", "market", "symbol", "side", "type", "time_in_force", "notional_usd", "percent", "places",
  "offset_percent", "trail_percent", "oco_id", "replaces_id", "extended_hours", "created_at",
];
// biome-ignore format: a table of names
const CHANGING_ORDER_COLUMNS: readonly (keyof Order)[] = [
  "source", "quantity", "limit_price", "stop_price", "trail_amount", "best_price", "is_triggered", "unit_cost_usd",
  "status", "is_archived", "reason", "note", "parent_id", "children_left", "position_id", "filled_quantity",
  "filled_value", "fees", "filled_at", "priced_at", "reference", "live_from", "queued_until", "expires_at",
  "reduce_only", "details", "updated_at",
];
const FIXED_POSITION_COLUMNS: readonly (keyof Position)[] = [
  "id",
  "account_id",
  "asset",
  "market",
  "symbol",
  "thesis",
  "created_at",
];
// biome-ignore format: a table of names
const CHANGING_POSITION_COLUMNS: readonly (keyof Position)[] = [
  "source", "status", "quantity", "cost", "entered", "invested", "currency", "paid", "realized", "fees", "updated_at",
];
// biome-ignore format: a table of names
const FILL_COLUMNS: readonly (keyof Fill)[] = [
  "id", "account_id", "order_id", "asset", "market", "symbol", "source", "side", "quantity", "price", "fee", "currency", "at",
];
const POSITION_FILL_COLUMNS: readonly (keyof PositionFill)[] = ["position_id", "is_entry", "price", "quantity", "at"];

/** New rows take their `seq` in the order of the list. */
function upsertInto(table: string, fixed: readonly string[], changing: readonly string[] = []): [string, string] {
  const columns = [...fixed, ...changing].join(", ");
  const update = `on conflict (id) do update set ${changing.map((name) => `${name} = excluded.${name}`).join(", ")}`;
  return [
    `insert into ${table} (seq, ${columns}) select coalesce(seq, nextval('${table}_seq_seq')), ${columns}
      from json_populate_recordset(null::${table},`,
    `) ${changing.length > 0 ? update : ""}`,
  ];
}

const WRITES = {
  orders: upsertInto("exchange_orders", FIXED_ORDER_COLUMNS, CHANGING_ORDER_COLUMNS),
  positions: upsertInto("exchange_positions", FIXED_POSITION_COLUMNS, CHANGING_POSITION_COLUMNS),
  fills: upsertInto("exchange_fills", FILL_COLUMNS),
  positionFills: upsertInto("exchange_position_fills", POSITION_FILL_COLUMNS),
} as const;

export async function insertAccount(
  db: Db,
  account: Pick<Account, "id" | "user_id" | "api" | "is_main">,
): Promise<boolean> {
  const { id, user_id, api, is_main } = account;
  const { rows } = await sql`insert into exchange_accounts (id, user_id, api, is_main)
    values (${id}, ${user_id}, ${api}, ${is_main}) on conflict do nothing returning id`.execute(db);
  return rows.length > 0;
}

/** An account by its id, or a user's main account at an API. */
export type AccountKey = string | { userId: string; api: string };

export function isAccount(key: AccountKey): RawBuilder<boolean> {
  return typeof key === "string" ? sql`id = ${key}` : sql`user_id = ${key.userId} and api = ${key.api} and is_main`;
}

async function lockAccount(db: Db, key: AccountKey): Promise<Account | undefined> {
  const locking = sql`select * from exchange_accounts where ${isAccount(key)} for no key update`;
  return (await prepared<Account>(locking).execute(db)).rows[0];
}

/** Locks the account until the transaction ends. A main account is made on first use, with its venue's cash. */
export async function loadBook(context: Context, key: AccountKey): Promise<Book | undefined> {
  const { db } = context;
  let account = await lockAccount(db, key);
  let isNew = false;
  if (!account && typeof key !== "string") {
    isNew = await insertAccount(db, { id: newId(context), user_id: key.userId, api: key.api, is_main: true });
    account = await lockAccount(db, key);
  }
  if (!account) return undefined;
  const venue = findVenue(account.api);
  if (!venue) throw new Error(`No venue is named ${account.api}`);
  const { rows: orders } = await prepared<Order>(sql`
    with unfinished as (
      select * from exchange_orders where account_id = ${account.id} and stage in ('draft', 'paused', 'open')
    )
    select * from unfinished
    union all
    select parent.* from (select distinct parent_id from unfinished) child, lateral (
      select * from exchange_orders where id = child.parent_id and stage not in ('draft', 'paused', 'open') limit 1
    ) parent
    order by seq`).execute(db);
  const { rows: positions } = await prepared<Position>(sql`
    select * from exchange_positions where account_id = ${account.id} and status <> 'closed' order by seq`).execute(db);
  const book = new Book(context, venue, account, orders, positions);
  if (isNew && venue.defaults.cash !== null) await venue.custody.setCash(book, new Exact(venue.defaults.cash));
  return book;
}

export async function saveBook({ context, account, changes }: Book, isAccountChanged: boolean): Promise<void> {
  const rows = {
    orders: [...changes.orders],
    // A position that closed must make room for the next one in its asset.
    positions: [...changes.positions].sort((a, b) => Number(b.status === "closed") - Number(a.status === "closed")),
    fills: changes.fills,
    positionFills: changes.positionFills,
  };
  const writes = Object.entries(WRITES).flatMap(([name, [head, tail]]) => {
    const list = rows[name as keyof typeof rows];
    return list.length === 0 ? [] : sql`${sql.id(name)} as (${sql.raw(head)} ${JSON.stringify(list)} ${sql.raw(tail)})`;
  });
  if (isAccountChanged) {
    writes.push(sql`account as (
      update exchange_accounts set terms = ${JSON.stringify(account.terms)}, due_at = ${account.due_at},
        progress = ${JSON.stringify(account.progress)} where id = ${account.id})`);
  }
  if (writes.length > 0) await prepared(sql`with ${sql.join(writes)} select`).execute(context.db);
}

/** Oldest first, those that are not written yet included. */
export async function fillsOfPosition(book: Book, position: Position, after?: Date): Promise<PositionFill[]> {
  const stored = sql`select * from exchange_position_fills
    where position_id = ${position.id} and at > ${after ?? "-infinity"} order by seq`;
  const rows = position.seq === null ? [] : (await prepared<PositionFill>(stored).execute(book.context.db)).rows;
  const unwritten = book.changes.positionFills.filter((fill) => fill.position_id === position.id);
  return [...rows, ...unwritten.filter(({ at }) => !after || at > after)];
}
