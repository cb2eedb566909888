import type { Market } from "../listing.ts";

export interface CatalogueEntry {
  market: Market;
  symbol: string;
  name: string;
  sector?: string;
  /** Rough prices at the start of 2015, 2020 and 2025. The simulated price wanders around the line through them. */
  anchors: readonly [number, number, number];
  /** Of the log price, over a year. */
  volatility: number;
}

type Row = [
  symbol: string,
  name: string,
  at2015: number,
  at2020: number,
  at2025: number,
  volatility: number,
  sector?: string,
];

const stocks: Row[] = [
  ["AAPL", "Apple", 27, 73, 250, 0.28, "Technology"],
  ["MSFT", "Microsoft", 46, 158, 421, 0.26, "Technology"],
  ["NVDA", "NVIDIA", 0.5, 6, 134, 0.5, "Technology"],
  ["AMD", "Advanced Micro Devices", 2.7, 46, 121, 0.55, "Technology"],
  ["INTC", "Intel", 36, 60, 20, 0.38, "Technology"],
  ["AVGO", "Broadcom", 10, 32, 232, 0.38, "Technology"],
  ["ORCL", "Oracle", 45, 53, 167, 0.3, "Technology"],
  ["CRM", "Salesforce", 59, 163, 334, 0.34, "Technology"],
  ["PLTR", "Palantir", 8, 10, 76, 0.65, "Technology"],
  ["TSM", "Taiwan Semiconductor", 22, 58, 197, 0.34, "Technology"],
  ["GOOGL", "Alphabet class A", 27, 67, 189, 0.29, "Communication Services"],
  ["GOOG", "Alphabet class C", 26, 67, 190, 0.29, "Communication Services"],
  ["META", "Meta Platforms", 78, 205, 585, 0.38, "Communication Services"],
  ["NFLX", "Netflix", 5, 32, 89, 0.42, "Communication Services"],
  ["DIS", "Walt Disney", 94, 145, 111, 0.28, "Communication Services"],
  ["AMZN", "Amazon", 15, 92, 219, 0.33, "Consumer Discretionary"],
  ["TSLA", "Tesla", 15, 28, 404, 0.58, "Consumer Discretionary"],
  ["HD", "Home Depot", 105, 218, 389, 0.24, "Consumer Discretionary"],
  ["WMT", "Walmart", 29, 40, 90, 0.21, "Consumer Staples"],
  ["COST", "Costco", 142, 294, 916, 0.22, "Consumer Staples"],
  ["KO", "Coca-Cola", 42, 55, 62, 0.18, "Consumer Staples"],
  ["JPM", "JPMorgan Chase", 63, 139, 240, 0.27, "Financials"],
  ["BAC", "Bank of America", 18, 35, 44, 0.3, "Financials"],
  ["V", "Visa", 66, 188, 316, 0.24, "Financials"],
  ["BRK.B", "Berkshire Hathaway class B", 150, 226, 453, 0.19, "Financials"],
  ["COIN", "Coinbase", 150, 200, 248, 0.8, "Financials"],
  ["JNJ", "Johnson & Johnson", 105, 146, 145, 0.18, "Health Care"],
  ["UNH", "UnitedHealth", 101, 294, 506, 0.27, "Health Care"],
  ["LLY", "Eli Lilly", 69, 131, 772, 0.29, "Health Care"],
  ["XOM", "Exxon Mobil", 92, 70, 108, 0.27, "Energy"],
  ["BA", "Boeing", 130, 326, 177, 0.4, "Industrials"],
  ["SPY", "S&P 500 ETF", 206, 322, 586, 0.17, "Funds"],
  ["QQQ", "Nasdaq-100 ETF", 103, 213, 511, 0.22, "Funds"],
  ["IWM", "Russell 2000 ETF", 120, 166, 221, 0.22, "Funds"],
];

const crypto: Row[] = [
  ["BTC/USDT", "Bitcoin", 320, 7200, 93_500, 0.6],
  ["ETH/USDT", "Ether", 1, 130, 3330, 0.75],
  ["SOL/USDT", "Solana", 1, 4, 190, 0.85],
  ["BNB/USDT", "BNB", 1, 14, 700, 0.65],
  ["XRP/USDT", "XRP", 0.02, 0.19, 2.1, 0.85],
  ["ADA/USDT", "Cardano", 0.02, 0.03, 0.85, 0.85],
  ["DOGE/USDT", "Dogecoin", 0.0002, 0.002, 0.32, 1],
  ["AVAX/USDT", "Avalanche", 2, 4, 36, 0.95],
  ["LINK/USDT", "Chainlink", 0.2, 1.8, 20, 0.9],
  ["DOT/USDT", "Polkadot", 2, 3, 6.6, 0.9],
  ["LTC/USDT", "Litecoin", 2.7, 41, 103, 0.8],
  ["JUP/USDT", "Jupiter", 0.5, 0.5, 0.82, 1.1],
  ["RAY/USDT", "Raydium", 0.5, 0.5, 4.9, 1.1],
  ["JTO/USDT", "Jito", 2, 2, 3.3, 1.1],
  ["BONK/USDT", "Bonk", 0.000001, 0.000001, 0.00003, 1.3],
  ["WIF/USDT", "dogwifhat", 0.2, 0.2, 1.9, 1.4],
  ["POPCAT/USDT", "Popcat", 0.05, 0.05, 0.77, 1.5],
  ["FARTCOIN/USDT", "Fartcoin", 0.05, 0.05, 0.9, 1.7],
  ["PAXG/USDT", "PAX Gold", 1180, 1520, 2625, 0.15],
  ["USDC/USDT", "USD Coin", 1, 1, 1, 0.001],
  ["TRX/USDT", "TRON", 0.013, 0.013, 0.25, 0.7],
  ["SUI/USDT", "Sui", 1, 1, 4.1, 1.1],
  ["XLM/USDT", "Stellar", 0.045, 0.045, 0.33, 0.9],
  ["HBAR/USDT", "Hedera", 0.01, 0.01, 0.27, 1],
  ["UNI/USDT", "Uniswap", 3, 3, 13, 1],
  ["AAVE/USDT", "Aave", 50, 50, 310, 1],
  ["NEAR/USDT", "NEAR Protocol", 1, 1, 4.9, 1.05],
  ["APT/USDT", "Aptos", 7, 7, 8.7, 1.05],
  ["ALGO/USDT", "Algorand", 0.22, 0.22, 0.34, 0.95],
  ["FIL/USDT", "Filecoin", 5, 5, 4.9, 1],
  ["MATIC/USDT", "Polygon", 0.015, 0.015, 0.45, 1],
  ["RENDER/USDT", "Render", 0.1, 0.1, 6.8, 1.15],
  ["FET/USDT", "Fetch.ai", 0.04, 0.04, 1.27, 1.15],
  ["TAO/USDT", "Bittensor", 50, 50, 440, 1.15],
  ["QNT/USDT", "Quant", 3.5, 3.5, 106, 0.9],
  ["CAKE/USDT", "PancakeSwap", 1, 1, 2.5, 1],
  ["MORPHO/USDT", "Morpho", 1.3, 1.3, 3.3, 1.2],
  ["SKY/USDT", "Sky", 0.02, 0.02, 0.06, 0.9],
  ["VIRTUAL/USDT", "Virtuals Protocol", 0.05, 0.05, 3.9, 1.6],
  ["M/USDT", "MemeCore", 0.07, 0.07, 0.07, 1.5],
];

const forex: Row[] = [
  ["EURUSD", "Euro / US dollar", 1.21, 1.12, 1.04, 0.08],
  ["GBPUSD", "Pound / US dollar", 1.56, 1.32, 1.25, 0.09],
  ["USDJPY", "US dollar / yen", 120, 109, 157, 0.09],
  ["AUDUSD", "Australian dollar / US dollar", 0.82, 0.7, 0.62, 0.1],
  ["USDCAD", "US dollar / Canadian dollar", 1.16, 1.3, 1.44, 0.07],
  ["USDCHF", "US dollar / Swiss franc", 0.99, 0.97, 0.91, 0.08],
  ["XAUUSD", "Gold / US dollar", 1180, 1520, 2625, 0.15],
];

const futures: Row[] = [
  ["ES", "E-mini S&P 500", 2050, 3230, 5935, 0.17],
  ["NQ", "E-mini Nasdaq-100", 4230, 8750, 21_225, 0.22],
  ["CL", "Crude oil", 53, 61, 72, 0.38],
  ["NG", "Natural gas", 2.9, 2.2, 3.6, 0.55],
  ["GC", "Gold", 1184, 1523, 2641, 0.15],
  ["SI", "Silver", 15.6, 17.9, 29.2, 0.27],
];

function entriesOf(market: Market, rows: Row[]): CatalogueEntry[] {
  return rows.map(([symbol, name, a, b, c, volatility, sector]) => ({
    market,
    symbol,
    name,
    sector,
    anchors: [a, b, c],
    volatility,
  }));
}

/** The symbols that can be simulated, the best known of each market first. */
export const catalogue: readonly CatalogueEntry[] = [
  ...entriesOf("USStock", stocks),
  ...entriesOf("Crypto", crypto),
  ...entriesOf("Forex", forex),
  ...entriesOf("Futures", futures),
];

export function catalogueEntry(market: Market, symbol: string): CatalogueEntry | undefined {
  return catalogue.find((entry) => entry.symbol === symbol && entry.market === market);
}
