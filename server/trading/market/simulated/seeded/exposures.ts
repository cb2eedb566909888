// Which drivers move each symbol. Changing a symbol's would change users' stored results.
import { type CatalogueEntry, catalogue } from "../catalogue.ts";
import type { Driver } from "./drivers.ts";
import type { Family } from "./rhythms.ts";

/** The squares of a symbol's weights add up to 1. */
export type Exposure = readonly [driver: Driver, weight: number];

const STOCKS: Driver = { name: "stocks", family: "stocks" };
const COINS: Driver = { name: "coins", family: "coins" };
const DOLLAR: Driver = { name: "dollar", family: "currencies" };
const GOLD: Driver = { name: "gold", family: "commodities" };

function sector(name: string): Driver {
  return { name: `sector ${name}`, family: "stocks" };
}

/** A symbol that is nearly the same thing as another. */
const TWINS: Readonly<Record<string, string>> = {
  "USStock GOOG": "USStock GOOGL",
  "USStock VOO": "USStock SPY",
  "USStock IVV": "USStock SPY",
  "USStock GLD": "Futures GC",
  "USStock SLV": "Futures SI",
  "Futures ES": "USStock SPY",
  "Futures NQ": "USStock QQQ",
  "Forex XAUUSD": "Futures GC",
  "Crypto PAXG/USDT": "Futures GC",
};
const TWIN_LIKENESS = 0.9995;

// biome-ignore format: a table
const SHARED: Readonly<Record<string, Exposure[]>> = {
  "USStock SPY": [[STOCKS, 0.999]],
  "USStock VTI": [[STOCKS, 0.99]],
  "USStock DIA": [[STOCKS, 0.95]],
  "USStock QQQ": [[STOCKS, 0.93], [sector("Technology"), 0.33]],
  "USStock XLK": [[STOCKS, 0.9], [sector("Technology"), 0.42]],
  "USStock XLF": [[STOCKS, 0.85], [sector("Financials"), 0.5]],
  "USStock XLE": [[STOCKS, 0.62], [sector("Energy"), 0.76]],
  "USStock IWM": [[STOCKS, 0.87]],
  "USStock TLT": [[STOCKS, -0.25]],
  "Crypto BTC/USDT": [[COINS, 0.93]],
  "Crypto ETH/USDT": [[COINS, 0.9]],
  "Crypto USDC/USDT": [],
  "Futures GC": [[DOLLAR, -0.4], [GOLD, 0.91]],
  "Futures SI": [[DOLLAR, -0.35], [GOLD, 0.72]],
};

export function familyOf({ market, symbol }: CatalogueEntry): Family {
  if (market === "Futures") return `Futures ${symbol}` in TWINS ? "stocks" : "commodities";
  return market === "USStock" ? "stocks" : market === "Crypto" ? "coins" : "currencies";
}

function sharedBy(entry: CatalogueEntry): Exposure[] {
  const { market, symbol } = entry;
  const key = `${market} ${symbol}`;
  const twin = catalogue.find((other) => `${other.market} ${other.symbol}` === TWINS[key]);
  if (twin) return exposuresOf(twin).map(([driver, weight]) => [driver, weight * TWIN_LIKENESS]);
  if (key in SHARED) return SHARED[key];
  // biome-ignore format: a pair of pairs
  if (market === "USStock") return [[STOCKS, 0.62], [sector(entry.sector ?? ""), 0.4]];
  if (market === "Forex") return [[DOLLAR, symbol.startsWith("USD") ? 0.65 : -0.8]];
  return market === "Crypto" ? [[COINS, 0.78]] : [];
}

const known: Map<string, Exposure[]> = new Map();

/** What it shares with others, and a driver of its own for the rest. */
export function exposuresOf(entry: CatalogueEntry): Exposure[] {
  const name = `${entry.market} ${entry.symbol}`;
  const cached = known.get(name);
  if (cached) return cached;
  const shared = sharedBy(entry);
  const rest = Math.sqrt(shared.reduce((left, [, weight]) => left - weight ** 2, 1));
  const exposures: Exposure[] = [...shared, [{ name, family: familyOf(entry), isOwn: true }, rest]];
  known.set(name, exposures);
  return exposures;
}
