import { sql } from "kysely";
import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { type Envelope, envelope, type JournalContext } from "../envelope.ts";
import { selectTrades, type TradeFilters } from "../trades/filters.ts";
import { decisionsOf, emptyTally, equityCurve, runsOf, type Tally, totalsOf } from "./figures.ts";
import {
  dailyNet,
  type Grouping,
  groupings,
  hasAnyTrade,
  leadingAccount,
  type Selection,
  sequencesOf,
  talliesOf,
} from "./queries.ts";
import { type RangeQuery, readRange } from "./range.ts";

type StatsQuery = TradeFilters & RangeQuery;
type Frame = Pick<Schemas["StatsSummary"], "range" | "breakeven_offset">;

type GroupHandler<Name extends string> = (
  input: { query: StatsQuery },
  context: JournalContext,
) => Promise<{ status: 200; body: Envelope<Frame & Record<Name, Schemas["StatsGroup"][]>> }>;

const noAccount = { currency: "USD", low: "0", high: "0" };

/** PostgreSQL reads a name such as `CET` or `IST` as an abbreviation: with no summer time, or of another country. */
function fullZoneName(zone: string): string {
  const isShort = zone !== "UTC" && !zone.includes("/");
  return isShort ? new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone : zone;
}

async function select(
  { db, now, caller }: JournalContext,
  query: StatsQuery,
): Promise<Selection & { frame: Frame; currency: string }> {
  const { id: userId, timezone: zone } = caller.user;
  const { from, to, range } = readRange(query, now, zone);
  const { currency, low, high } = (await leadingAccount(db, userId, query.account_id ?? query.account)) ?? noAccount;
  const { condition: filters } = await selectTrades(db, userId, query);
  const period = [from && sql`t.realized_at >= ${from}`, to && sql`t.realized_at <= ${to}`];
  return {
    userId,
    condition: sql`${sql.join([filters, ...period.filter(Boolean)], sql` and `)}`,
    filters,
    period: { from, to },
    window: { low, high },
    zone: fullZoneName(zone),
    currency: query.currency?.toUpperCase() ?? currency,
    frame: { range, breakeven_offset: { low: Number(low), high: Number(high) } },
  };
}

/** Older files import without a word of the default range, and would then seem to have brought nothing. */
async function hintIfEmpty(
  { db }: JournalContext,
  query: StatsQuery,
  selection: Selection,
  found: number,
): Promise<{ hint?: string }> {
  if (found > 0 || query.range || query.from || query.to || !(await hasAnyTrade(db, selection))) return {};
  return { hint: "No trade closed in the default range, the last 30 days. Send range=all for the others." };
}

function groupedBy<Name extends string>(list: Name, grouping: Grouping): GroupHandler<Name> {
  return async ({ query }, context) => {
    const selection = await select(context, query);
    const tallies = await talliesOf(context.db, selection, grouping);
    const rows = tallies.map((tally) =>
      Object.assign(tally.name, { currency: tally.currency }, totalsOf(tally), decisionsOf(tally)),
    );
    // A computed key widens to `string`.
    const groups = { [list]: rows } as Record<Name, Schemas["StatsGroup"][]>;
    return { status: 200, body: envelope(context, { ...selection.frame, ...groups }) };
  };
}

export const getStatsSummary: Handlers["getStatsSummary"] = async ({ query }, context) => {
  const selection = await select(context, query);
  const walking = sequencesOf(context.db, selection).then(
    (sequences) => new Map([...sequences].map(([currency, amounts]) => [currency, runsOf(amounts, selection.window)])),
  );
  const [tallies, runs] = await Promise.all([talliesOf(context.db, selection), walking]);
  const present = (tally: Tally): Schemas["CurrencyStats"] => ({
    currency: tally.currency,
    totals: totalsOf(tally),
    decisions: decisionsOf(tally),
    ...(runs.get(tally.currency) ?? runsOf([], selection.window)),
  });
  const by_currency = tallies.sort((a, b) => b.trade_rows - a.trade_rows).map(present);
  const leading = by_currency.find(({ currency }) => currency === selection.currency) ?? by_currency[0];
  const summary = { ...selection.frame, ...(leading ?? present(emptyTally(selection.currency))), by_currency };
  const hint = await hintIfEmpty(context, query, selection, tallies.length);
  return { status: 200, body: envelope(context, { ...summary, ...hint }) };
};

export const getEquityCurve: Handlers["getEquityCurve"] = async ({ query }, context) => {
  const selection = await select(context, query);
  const equity_curve = equityCurve(await dailyNet(context.db, selection));
  const hint = await hintIfEmpty(context, query, selection, equity_curve.length);
  return { status: 200, body: envelope(context, { range: selection.frame.range, equity_curve, ...hint }) };
};

export const getStatsBySymbol: Handlers["getStatsBySymbol"] = groupedBy("symbols", groupings.symbol);
export const getStatsByStrategy: Handlers["getStatsByStrategy"] = groupedBy("strategies", groupings.strategy);
export const getStatsBySetup: Handlers["getStatsBySetup"] = groupedBy("setups", groupings.setup);
export const getStatsByTag: Handlers["getStatsByTag"] = groupedBy("tags", groupings.tag);
export const getStatsByDay: Handlers["getStatsByDay"] = groupedBy("days", groupings.day);
export const getStatsByWeekday: Handlers["getStatsByWeekday"] = groupedBy("weekdays", groupings.weekday);
export const getStatsByHour: Handlers["getStatsByHour"] = groupedBy("hours", groupings.hour);
