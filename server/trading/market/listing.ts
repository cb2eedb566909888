export const MARKETS = ["USStock", "Crypto", "Forex", "Futures"] as const;
export type Market = (typeof MARKETS)[number];

/** Where a symbol's bars come from. One symbol has one source, so no result mixes them. */
export type Source = "imported" | "feed" | "simulated";

/** A symbol that the market knows. */
export interface Listing {
  market: Market;
  /** The one spelling: `BTC/USDT`, `AAPL`, `EURUSD`, `ES`. */
  symbol: string;
  name: string;
  sector?: string;
  source: Source;
  /** Whether the world has a seed. Simulated symbols then keep the real calendar. */
  isSeeded?: boolean;
}

const QUOTES = /^(.{2,}?)(USDT|USDC|BUSD|USD|EUR|BTC|ETH)$/;
const DOLLARS: readonly string[] = ["USDT", "USD", "USDC"];

export function isSymbolText(text: string): boolean {
  return /^[A-Za-z0-9^][A-Za-z0-9.^=/_-]{0,29}$/.test(text);
}

/**
 * What a spelling can stand for, best first. `BTCUSDT`, `btc-usdt` and `BTC` all lead to `BTC/USDT`, and one dollar
 * stands in for another where the market has only that one.
 */
export function spellingsOf(market: Market, text: string): string[] {
  const upper = text.toUpperCase();
  if (market === "Forex") return [upper.replace(/[/_-]/g, "")];
  if (market !== "Crypto") return [upper];
  const [, base = upper, quote = "USDT"] = /^(.+)[/_-](.+)$/.exec(upper) ?? QUOTES.exec(upper) ?? [];
  const quotes = DOLLARS.includes(quote) ? new Set([quote, ...DOLLARS]) : [quote];
  return [...quotes].map((each) => `${base}/${each}`);
}
