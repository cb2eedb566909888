// Adding and removing market events. Only the future can be changed.
import { sql } from "kysely";
import type { Context, Runtime } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { whileClockIsStill } from "../../../runtime/time/advance.ts";
import { DAY_MS, MINUTE_MS, TIMEFRAME_MS } from "../../bars.ts";
import type { Calendar } from "../../instruments/calendars.ts";
import { calendarOf } from "../../instruments/instrument.ts";
import { type Listing, MARKETS, type Market, spellingsOf } from "../listing.ts";
import { eventsOf, importedFor } from "../stored.ts";
import { requireSymbol } from "../symbols.ts";
import { EVENT_COLUMNS, type EventKind, endMsOf, type MarketEvent } from "./event.ts";

const SIZES = ["minutes", "percent", "factor"] as const;
type Size = (typeof SIZES)[number];

export type NewEvent = Pick<MarketEvent, "kind" | "atMs"> & Partial<Record<Size, number>> & { scenario?: string };
/** Makes the events that begin at or after `atMs`. */
export type Plan = (atMs: number, calendar: Calendar) => NewEvent[];

type Draft = Omit<MarketEvent, "id">;

const SIZES_OF: Record<EventKind, readonly Size[]> = {
  move: ["minutes", "percent"],
  gap: ["percent"],
  halt: ["minutes"],
  volatility: ["minutes", "factor"],
};
const MAX_EVENTS_PER_SYMBOL = 1_000;
const MAX_YEARS_AHEAD = 100;
/** How far all of a symbol's moves and gaps together may take its price, up or down. */
const MAX_TOTAL_FACTOR = 10_000;
/** A spell's strength is `factor` squared times its days. Beyond this, a price could leave all reason. */
const MAX_SPELL_STRENGTH = 4_000;

function draftOf({ market, symbol }: Listing, event: NewEvent): Draft {
  const { kind, atMs, minutes = 0, percent = null, factor = null, scenario = null } = event;
  for (const size of SIZES) {
    const isNeeded = SIZES_OF[kind].includes(size);
    if (isNeeded === (event[size] === undefined))
      throw invalidField(size, isNeeded ? `is required for a ${kind} event` : `does not apply to a ${kind} event`);
  }
  const maxMinutes = Math.floor((MAX_SPELL_STRENGTH * DAY_MS) / MINUTE_MS / (factor ?? 0) ** 2);
  if (minutes > maxMinutes) throw invalidField("minutes", `must be at most ${maxMinutes} with a factor of ${factor}`);
  return { market, symbol, kind, atMs, minutes, percent, factor, scenario };
}

/** `events` are all that the symbol would have, earliest first. */
function checkTogether(events: readonly Draft[]): void {
  let [total, spellEndMs] = [1, -Infinity];
  for (const event of events) {
    total *= 1 + (event.percent ?? 0) / 100;
    if (total > MAX_TOTAL_FACTOR || total < 1 / MAX_TOTAL_FACTOR)
      throw invalidField("percent", `would, with ${event.symbol}'s other events, change its price over 10,000-fold`);
    if (event.kind !== "volatility") continue;
    if (event.atMs < spellEndMs) throw invalidField("at", `would overlap another volatility event of ${event.symbol}`);
    spellEndMs = endMsOf(event);
  }
}

async function checkHasBars(context: Context, listing: Listing, atMs: number): Promise<void> {
  if (listing.source === "feed")
    throw invalidField("symbol", "is on a live feed. Events need a simulated or an imported symbol");
  const stored = await importedFor(context, listing);
  const lastMs = Math.max(...stored.map(({ last_ms, timeframe }) => Number(last_ms) + TIMEFRAME_MS[timeframe]));
  if (stored.length > 0 && atMs >= lastMs)
    throw invalidField(
      "at",
      `must be before ${new Date(lastMs).toISOString()}, where ${listing.symbol}'s imported candles end`,
    );
}

function startMsOf(at: Date | undefined, now: Date): number {
  if (at && at < now) throw invalidField("at", `is in the past: the clock stands at ${now.toISOString()}`);
  if (at && at.getUTCFullYear() > now.getUTCFullYear() + MAX_YEARS_AHEAD)
    throw invalidField("at", `must be within ${MAX_YEARS_AHEAD} years of the clock`);
  return Math.ceil((at ?? now).getTime() / MINUTE_MS) * MINUTE_MS;
}

/** Adds all of the plan's events, or none. Call it outside a transaction. */
export function stageEvents(
  { runtime }: Context,
  { market, symbol, at }: { market: Market; symbol: string; at: Date | undefined },
  plan: Plan,
): Promise<MarketEvent[]> {
  return whileClockIsStill(runtime, async (db) => {
    const context = { db, runtime, now: await runtime.clock.read(db) };
    const listing = await requireSymbol(context, symbol, market);
    const drafts = plan(startMsOf(at, context.now), calendarOf(listing)).map((event) => draftOf(listing, event));
    await checkHasBars(context, listing, drafts[0].atMs);
    const all = [...(await eventsOf(context, listing)), ...drafts].sort((a, b) => a.atMs - b.atMs);
    if (all.length > MAX_EVENTS_PER_SYMBOL)
      throw new Failure("conflict", `${listing.symbol} may have at most ${MAX_EVENTS_PER_SYMBOL} events.`);
    checkTogether(all);
    const rows = drafts.map(({ atMs, ...draft }) => ({ ...draft, at: new Date(atMs) }));
    const added = await db.insertInto("market_events").values(rows).returning("id").execute();
    return drafts.map((draft, index) => ({ ...draft, ...added[index] }));
  });
}

/** Call it outside a transaction. */
export function removeEvent(runtime: Runtime, id: number): Promise<void> {
  return whileClockIsStill(runtime, async (db) => {
    const removing = db.deleteFrom("market_events").where("id", "=", id).returning("at");
    const { at } = await removing.executeTakeFirstOrThrow(() => new Failure("not_found", "There is no such event."));
    if (at <= (await runtime.clock.read(db)))
      throw new Failure("conflict", `The event began at ${at.toISOString()}, and is part of history now.`);
  });
}

/** Earliest first. `after` is the time and the id of the last one that was seen. */
export async function listEvents(
  db: Db,
  filter: { market?: Market; symbol?: string; after?: [number, number]; limit: number },
): Promise<MarketEvent[]> {
  const { symbol, after: [afterMs, afterId] = [-Number.MAX_VALUE, 0] } = filter;
  const markets = filter.market ? [filter.market] : MARKETS;
  const symbols = symbol === undefined ? null : markets.flatMap((market) => spellingsOf(market, symbol));
  const { rows } = await sql<MarketEvent>`select * from (select ${EVENT_COLUMNS} from market_events) event
    where market = any(${markets}) and coalesce(symbol = any(${symbols}), true)
      and ("atMs", id) > (${afterMs}::float8, ${afterId}::bigint)
    order by "atMs", id limit ${filter.limit}`.execute(db);
  return rows;
}
