// Where the catalogue's stocks and funds were listed at the start of 2025.
import type { Listing } from "../../../trading/market/listing.ts";

/** Empty for a stock outside the catalogue, whose exchange we do not know. */
export type Exchange = "NASDAQ" | "NYSE" | "ARCA" | "CRYPTO" | "";

const LISTED: readonly [Exchange, string][] = [
  [
    "NASDAQ",
    `AAPL ABNB ADBE AMAT AMD AMZN ASML AVGO CMCSA COIN COST CRWD CSCO GOOG GOOGL HOOD INTC INTU META MSFT MSTR MU NFLX
    NVDA PANW PEP PLTR PYPL QCOM QQQ SBUX SMCI TLT TMUS TSLA TXN`,
  ],
  [
    "NYSE",
    `ABBV ABT AXP BA BABA BAC BRK.B C CAT COP CRM CVX DIS F GE GM GME GS HD IBM JNJ JPM KO LLY LMT MA MCD MRK MS NKE NOW
    ORCL PFE PG PM SHOP SNOW T TMO TSM UBER UNH UPS V VZ WFC WMT XOM`,
  ],
  ["ARCA", "DIA GLD IVV IWM SLV SPY VOO VTI XLE XLF XLK"],
];

const EXCHANGES: ReadonlyMap<string, Exchange> = new Map(
  LISTED.flatMap(([exchange, symbols]) => symbols.split(/\s+/).map((symbol) => [symbol, exchange] as const)),
);

export function exchangeOf({ market, symbol }: Pick<Listing, "market" | "symbol">): Exchange {
  return market === "Crypto" ? "CRYPTO" : (EXCHANGES.get(symbol) ?? "");
}
