import type { Context } from "../../../runtime/context.ts";
import { type Calendar, FIXED_STOCK_HOURS, NYSE } from "../../../trading/instruments/calendars.ts";
import { calendarOf } from "../../../trading/instruments/instrument.ts";
import { listSymbols } from "../../../trading/market/symbols.ts";

/**
 * The hours in which stock orders fill. The vendor has one clock for all stocks, but with no seed the simulated ones
 * keep fixed hours. Where both kinds exist, it is that of the real ones.
 */
export async function stockCalendar(context: Context): Promise<Calendar> {
  if (context.runtime.seed !== null) return NYSE;
  const stocks = await listSymbols(context, { market: "USStock" });
  return stocks.some((listing) => calendarOf(listing) === NYSE) ? NYSE : FIXED_STOCK_HOURS;
}
