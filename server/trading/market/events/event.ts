// Crashes, gaps, halts and wild spells that the operator lays over a symbol.
import { type Generated, type RawBuilder, sql } from "kysely";
import { MINUTE_MS } from "../../bars.ts";
import type { Market } from "../listing.ts";

export type EventKind = "move" | "gap" | "halt" | "volatility";

export interface MarketEvent {
  id: number;
  market: Market;
  symbol: string;
  kind: EventKind;
  /** On a whole minute. */
  atMs: number;
  /** 0 for a gap. */
  minutes: number;
  /** Of a move or a gap. */
  percent: number | null;
  /** Of volatility. */
  factor: number | null;
  scenario: string | null;
}

declare module "../../../runtime/database/schema.ts" {
  interface Database {
    market_events: Omit<MarketEvent, "id" | "atMs"> & { id: Generated<number>; at: Date };
  }
}

/** Selects from `market_events` as `MarketEvent`. */
export const EVENT_COLUMNS: RawBuilder<unknown> = sql`id, market, symbol, kind,
  (extract(epoch from at) * 1000)::float8 as "atMs", minutes, percent, factor, scenario`;

export function endMsOf({ atMs, minutes }: Pick<MarketEvent, "atMs" | "minutes">): number {
  return atMs + minutes * MINUTE_MS;
}

/** Whether a price from `closedAtMs` is from before a halt, and the first bar after it may still be forming. */
export function isHalted(events: readonly MarketEvent[], nowMs: number, closedAtMs: number, barMs: number): boolean {
  return events.some(
    (event) =>
      event.kind === "halt" && closedAtMs <= event.atMs && event.atMs <= nowMs && nowMs < endMsOf(event) + barMs,
  );
}
