import { type FieldIssue, invalidField } from "../../../runtime/failure.ts";
import { Exact } from "../../../trading/exact.ts";
import type { Product } from "../../../trading/exchange/tables.ts";
import { catalogue as marketCatalogue } from "../../../trading/market/simulated/catalogue.ts";
import { addressNamed } from "../identifiers.ts";

export interface Token {
  mint: string;
  symbol: string;
  decimals: number;
  assetClass: string;
  /** The market symbol that prices it. Null for a stablecoin, which is worth a dollar. */
  series: string | null;
}

/** A quantity in whole tokens. */
export interface Amount {
  token: Token;
  quantity: Exact;
}

type Row = [symbol: string, assetClass: string, decimals: number, series: string | null, mint: string];

const minted: Row[] = [
  ["SOL", "majors", 9, "SOL/USDT", "So11111111111111111111111111111111111111112"],
  ["USDC", "stables", 6, null, "EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v"],
  ["USDT", "stables", 6, null, "Es9vMFrzaCERmJfrF4H2FYD4KCoNkY11McCe8BenwNYB"],
  ["WBTC", "majors", 8, "BTC/USDT", "3NZ9JMVBmGAqocybic2c7LQCJScmgsAZ6vQqTDzcqmJh"],
  ["WETH", "majors", 8, "ETH/USDT", "7vfCXTUXx5WJV5JADk17DUJ4ksgau7utNKj4b963voxs"],
  ["JitoSOL", "staking", 9, "SOL/USDT", "J1toso1uCk3RLmjorhTtrVwY9HJ7X8V9yYac6Y7kGCPn"],
  ["mSOL", "staking", 9, "SOL/USDT", "mSoLzYCxHdYgdzU16g5QSh3i5K3z3KZK7ytfqcJm7So"],
  ["JUP", "native", 6, "JUP/USDT", "JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN"],
  ["RAY", "native", 6, "RAY/USDT", "4k3Dyjzvzp8eMZWUXbBCjEvwSkkk59S5iCNLY3QrkX6R"],
  ["JTO", "native", 9, "JTO/USDT", "jtojtomepa8beP8AuQc6eXt5FriJwfFMwQx2v2f9mCL"],
  ["BONK", "memes", 5, "BONK/USDT", "DezXAZ8z7PnrnRJjz3wXBoRgixCa6xjnB7YaB1pPB263"],
  ["WIF", "memes", 6, "WIF/USDT", "EKpQGSJtjMFqKZ9KQanSqYXRcF8fBopzLHYxdM65zcjm"],
  ["POPCAT", "promising-memes", 9, "POPCAT/USDT", "7GCihgDB8fe6KNjn2MYtkzZcRjQy3t9GHdC8uHYmW2hr"],
  ["FARTCOIN", "trenches", 6, "FARTCOIN/USDT", "9BB6NFEcjBCtnNLFko2FqVQBq8HHM13kCyYcdQbgpump"],
  ["SPYx", "xStocks", 8, "SPY", "XsoCS1TfEyfFhfvj8EtZ528L3CaKBDBRqRapnBbDF2W"],
  ["AAPLx", "xStocks", 8, "AAPL", "XsbEhLAtcf6HdfpFZ5xEMdqW8nfAvcsP5bdudRLJzJp"],
  ["NVDAx", "xStocks", 8, "NVDA", "Xsc9qvGR1efVDFGLrVsmkzv3qi45LTBjeUKSPmx9qEh"],
  ["TSLAx", "xStocks", 8, "TSLA", "XsDoVfqeBukxuZHWhdvWHBhgEHjGNst4MLodqsJHzoB"],
];

/** The market's other coins, under made-up mints. */
const unminted: Row[] = marketCatalogue
  .filter(({ market }) => market === "Crypto")
  .map(({ symbol: series }): Row => {
    const [symbol] = series.split("/");
    return [symbol, symbol === "PAXG" ? "rwa-metals" : "custom", 8, series, addressNamed(`token ${symbol}`)];
  })
  .filter(([symbol, , , series]) => !minted.some((row) => row[0] === symbol || row[3] === series));

export const tokens: readonly Token[] = [...minted, ...unminted].map(
  ([symbol, assetClass, decimals, series, mint]) => ({
    mint,
    symbol,
    decimals,
    assetClass,
    series,
  }),
);

export const SOL: Token = tokens[0];
/** The cash of a wallet: buys are paid from it first, and sells pay into it. */
export const USDC: Token = tokens[1];

const byMint: ReadonlyMap<string, Token> = new Map(tokens.map((token) => [token.mint, token]));

export function tokenAt(mint: string, field = "token", place: FieldIssue["in"] = "body"): Token {
  const token = byMint.get(mint);
  if (token) return token;
  throw invalidField(field, `must be a mint that GET /api/v1/tokens lists, such as ${SOL.mint} (SOL)`, place);
}

/** By mint, by symbol in any case, or by the coin or stock behind it: `BTC` is WBTC. */
export function tokenNamed(name: string): Token | undefined {
  const wanted = name.trim().replace(/^\$/, "").toUpperCase();
  return (
    byMint.get(name) ??
    tokens.find(({ symbol }) => symbol.toUpperCase() === wanted) ??
    tokens.find(({ series }) => series?.split("/")[0] === wanted)
  );
}

export function productOf({ mint, series }: Token): Product {
  return { asset: mint, market: series === null || series.includes("/") ? "Crypto" : "USStock", symbol: series };
}

export function roundDown(token: Token, quantity: Exact): Exact {
  return quantity.toDecimalPlaces(token.decimals, Exact.ROUND_DOWN);
}

export function roundUp(token: Token, quantity: Exact): Exact {
  return quantity.toDecimalPlaces(token.decimals, Exact.ROUND_UP);
}

export function toBaseUnits(token: Token, quantity: Exact | string): string {
  return new Exact(quantity).times(10 ** token.decimals).toFixed();
}

/** The `token` and `amount` of a request. An amount that the token cannot hold is refused, never rounded. */
export function amountOf(request: { token: string; amount: number | string }): Amount {
  const token = tokenAt(request.token);
  const quantity = new Exact(request.amount);
  if (quantity.gt(0) && quantity.decimalPlaces() <= token.decimals) return { token, quantity };
  throw invalidField("amount", `must be above 0, with at most ${token.decimals} decimal places for ${token.symbol}`);
}
