import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { Exact } from "../../../trading/exact.ts";
import { FUTURES } from "../../../trading/instruments/futures.ts";

type Instrument = Schemas["Instrument"];

const STANDARD_LOT = "100000";
const PAIRS = ["EURUSD", "GBPUSD", "AUDUSD", "NZDUSD", "USDJPY", "USDCHF", "USDCAD", "EURGBP", "EURJPY", "GBPJPY"];

function sized(pointValue: string, tickSize: string): Pick<Instrument, "multiplier" | "tick_size" | "tick_value"> {
  const tick_value = new Exact(pointValue).times(tickSize).toNumber();
  return { multiplier: Number(pointValue), tick_size: Number(tickSize), tick_value };
}

function future({ root, name, exchange, currency, pointValue, tickSize }: (typeof FUTURES)[number]): Instrument {
  return { symbol: root, name, asset_type: "futures", exchange, currency, ...sized(pointValue, tickSize) };
}

/** One standard lot, with a pip as its tick. Its money is in the quote currency. */
function pair(symbol: string): Instrument {
  const currency = symbol.slice(3);
  const size = sized(STANDARD_LOT, currency === "JPY" ? "0.01" : "0.0001");
  return {
    symbol,
    name: `${symbol.slice(0, 3)}/${currency}`,
    asset_type: "forex",
    exchange: "FOREX",
    currency,
    ...size,
  };
}

export const instruments: readonly Instrument[] = [...FUTURES.map(future), ...PAIRS.map(pair)];
