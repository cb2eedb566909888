import { type RawBuilder, sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Period } from "../times.ts";
import { idOrName } from "../trades/filters.ts";
import { type BreakevenWindow, type DailyNet, emptyTally, type Tally } from "./figures.ts";

/** The trades that statistics cover, and how they are read. */
export interface Selection {
  userId: string;
  condition: RawBuilder<boolean>;
  /** The condition without its period. */
  filters: RawBuilder<boolean>;
  period: Period;
  window: BreakevenWindow;
  zone: string;
}

type GroupName = Partial<Omit<Schemas["StatsGroup"], keyof Schemas["StatsTotals"] | keyof Schemas["StatsDecisions"]>>;

export interface Grouping {
  /** The value that the trade `t` is grouped by. */
  key(zone: string): RawBuilder<unknown>;
  join?: RawBuilder<unknown>;
  /** A JSON object of the fields that name the group, made from `key`. */
  name: RawBuilder<unknown>;
  order: "key" | "net desc, key";
  /** For a grouping by when P&L was realised: the key of a time. A partial exit's money then goes by its own time. */
  keyAt?(time: RawBuilder<unknown>, zone: string): RawBuilder<unknown>;
}

function byValue(field: string, key: Grouping["key"], order: Grouping["order"] = "key"): Grouping {
  return { key, name: sql`json_build_object(${sql.lit(field)}, key)`, order };
}

function dayAt(time: RawBuilder<unknown>, zone: string): RawBuilder<unknown> {
  return sql`(${time} at time zone ${zone})::date`;
}

function byTime(field: string, keyAt: NonNullable<Grouping["keyAt"]>): Grouping {
  return { ...byValue(field, (zone) => keyAt(sql`t.realized_at`, zone)), keyAt };
}

function byRow(field: string, table: string, id: string, join?: RawBuilder<unknown>): Grouping {
  const name = sql`json_build_object(
    ${sql.lit(`${field}_id`)}, key, ${sql.lit(field)}, (select name from ${sql.table(table)} where id = key))`;
  return { key: () => sql.ref(id), join, name, order: "net desc, key" };
}

const ungrouped: Grouping = { key: () => sql`0`, name: sql`null`, order: "key" };

/** `offset 0` has the tags looked up trade by trade. A plain join would read every tag link, whatever the range. */
const eachTag = sql`cross join lateral (select tag_id from journal_trade_tags where trade_id = t.id offset 0) link`;

export const groupings = {
  symbol: byValue("symbol", () => sql`t.symbol`, "net desc, key"),
  strategy: byRow("strategy", "journal_strategies", "t.strategy_id"),
  setup: byRow("setup", "journal_setups", "t.setup_id"),
  tag: byRow("tag", "journal_tags", "link.tag_id", eachTag),
  day: byTime("day", dayAt),
  weekday: byTime("weekday", (time, zone) => sql`date_part('isodow', ${time} at time zone ${zone})`),
  hour: byValue("hour", (zone) => sql`date_part('hour', t.trade_date at time zone ${zone})`),
};

const isAlone = sql`not t.is_copy_source and t.source_trade_id is null`;
const isCopied = sql`(t.is_copy_source or t.source_trade_id is not null)`;
const decisionId = sql`coalesce(t.source_trade_id, t.id)`;

/**
 * The planner cannot see how few groups there are, and would sort every trade on disk. Hashing takes half as long.
 * At its default price for a page, which suits a spinning disk, it would also scan years of trades to find a month's.
 */
function aggregate<Result>(db: Db, query: RawBuilder<Result>): Promise<Result[]> {
  return db.transaction().execute(async (transaction) => {
    await sql`set local enable_sort = off; set local random_page_cost = 1.1`.execute(transaction);
    return (await query.execute(transaction)).rows;
  });
}

/** One row for each decision and currency. Most trades have no copies, and so skip the grouping. */
function decisions({ condition, zone }: Selection, { key, join = sql`` }: Grouping): RawBuilder<unknown> {
  const trades = sql`journal_trades t join journal_accounts a on a.id = t.account_id ${join} where ${condition}`;
  return sql`(
    select ${key(zone)} as key, a.currency, 1::bigint as trade_rows, t.net_pnl as net, t.gross_pnl as gross, t.fees,
      t.net_pnl as best, t.net_pnl as worst, t.rr_realized as r
    from ${trades} and ${isAlone}
    union all
    select ${key(zone)}, a.currency, count(*), sum(t.net_pnl), sum(t.gross_pnl), sum(t.fees),
      max(t.net_pnl), min(t.net_pnl), avg(t.rr_realized)
    from ${trades} and ${isCopied} group by 1, 2, ${decisionId}
  ) decisions`;
}

/**
 * By key and currency, the money that partial exits move: to their own time, if that is in the period, and away from
 * their trade's last exit, if that is.
 */
function movedMoney(
  { filters, period: { from, to }, zone }: Selection,
  keyAt: NonNullable<Grouping["keyAt"]>,
): RawBuilder<unknown> {
  const within = (time: RawBuilder<unknown>): RawBuilder<unknown> =>
    sql`${from ? sql`${time} >= ${from}` : sql`true`} and ${to ? sql`${time} <= ${to}` : sql`true`}`;
  return sql`(
    select ${keyAt(sql`move.at`, zone)} as key, a.currency,
      sum(move.sign * part.gross) as moved_gross, sum(move.sign * part.fees) as moved_fees
    from journal_trades t join journal_accounts a on a.id = t.account_id,
      jsonb_to_recordset(t.partial_exits) as part (at timestamptz, gross numeric, fees numeric),
      lateral (values (part.at, 1), (t.realized_at, -1)) as move (at, sign)
    where ${filters} and t.partial_exits is not null and ${within(sql`move.at`)}
      and ${from ? sql`t.realized_at >= ${from}` : sql`true`}
      and ${to ? sql`(t.realized_at <= ${to} or t.trade_date <= ${to})` : sql`true`}
    group by 1, 2
  ) moved`;
}

export async function talliesOf(
  db: Db,
  selection: Selection,
  grouping = ungrouped,
): Promise<(Tally & { name: GroupName })[]> {
  const isWin = sql`net > ${selection.window.high}`;
  const isLoss = sql`net < ${selection.window.low}`;
  const moves = grouping.keyAt ? sql`full join ${movedMoney(selection, grouping.keyAt)} using (key, currency)` : sql``;
  const query = sql<Partial<Tally> & { currency: string; name: GroupName }>`
    select *, ${grouping.name} as name from (
      select key, currency, sum(trade_rows)::bigint as trade_rows, sum(net) as net, sum(gross) as gross,
        sum(fees) as fees, max(best) as best, min(worst) as worst, avg(r) as avg_r, count(*) as decisions,
        count(*) filter (where ${isWin}) as wins, coalesce(sum(net) filter (where ${isWin}), 0) as won,
        count(*) filter (where ${isLoss}) as losses, coalesce(sum(net) filter (where ${isLoss}), 0) as lost
      from ${decisions(selection, grouping)} group by key, currency
    ) tallies ${moves} order by ${sql.raw(grouping.order)}, currency`;
  // A day with only partial exits has closed no trade.
  return (await aggregate(db, query)).map((row) => {
    const none = emptyTally(row.currency);
    return row.decisions ? { ...none, ...row } : { ...row, ...none };
  });
}

/** Each currency's decisions as net amounts, in the order realised. One string is far cheaper than a row each. */
export async function sequencesOf(db: Db, { condition, userId }: Selection): Promise<Map<string, string[]>> {
  const trades = sql`journal_trades t where ${condition} and t.account_id = any(book.account_ids)`;
  const query = sql<{ currency: string; amounts: string | null }>`
    select book.currency, (
      select string_agg(net::text, ' ' order by realized_at, trade_number) from (
        (select t.net_pnl as net, t.realized_at, t.trade_number from ${trades} and ${isAlone} order by 2, 3)
        union all
        (select sum(t.net_pnl), max(t.realized_at), min(t.trade_number) from ${trades} and ${isCopied}
          group by ${decisionId} order by 2, 3)
        order by 2, 3
      ) decisions
    ) as amounts
    from (select currency, array_agg(id) as account_ids from journal_accounts
      where user_id = ${userId} group by 1) book`;
  return new Map((await aggregate(db, query)).map(({ currency, amounts }) => [currency, amounts?.split(" ") ?? []]));
}

export function dailyNet(db: Db, selection: Selection): Promise<DailyNet[]> {
  const query = sql<DailyNet>`
    select key as day, currency, sum(net)::numeric(32, 8) as net from (
      select key, currency, net from ${decisions(selection, groupings.day)}
      union all
      select key, currency, moved_gross - moved_fees from ${movedMoney(selection, dayAt)}
    ) amounts group by 1, 2 order by 1, 2`;
  return aggregate(db, query);
}

/** In any period. */
export async function hasAnyTrade(db: Db, { filters }: Selection): Promise<boolean> {
  return (await sql`select from journal_trades t where ${filters} limit 1`.execute(db)).rows.length > 0;
}

/** The account whose break-even window and currency lead: the filtered one, else the first that is not archived. */
export function leadingAccount(
  db: Db,
  userId: string,
  account?: string,
): Promise<(BreakevenWindow & { currency: string }) | undefined> {
  return db
    .selectFrom("journal_accounts")
    .select(["currency", "breakeven_offset_low as low", "breakeven_offset_high as high"])
    .where("user_id", "=", userId)
    .where(
      account ? sql<boolean>`id = ${idOrName("journal_accounts", userId, account)}` : sql<boolean>`archived_at is null`,
    )
    .orderBy("id")
    .limit(1)
    .executeTakeFirst();
}
