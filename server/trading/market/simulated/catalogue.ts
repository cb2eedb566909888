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
  ["ADBE", "Adobe", 73, 330, 445, 0.34, "Technology"],
  ["CSCO", "Cisco", 28, 48, 59, 0.25, "Technology"],
  ["IBM", "IBM", 153, 128, 220, 0.25, "Technology"],
  ["QCOM", "Qualcomm", 74, 88, 154, 0.38, "Technology"],
  ["TXN", "Texas Instruments", 53, 128, 188, 0.29, "Technology"],
  ["MU", "Micron Technology", 35, 54, 84, 0.48, "Technology"],
  ["AMAT", "Applied Materials", 25, 61, 163, 0.42, "Technology"],
  ["ASML", "ASML", 108, 296, 693, 0.38, "Technology"],
  ["NOW", "ServiceNow", 14, 56, 212, 0.38, "Technology"],
  ["INTU", "Intuit", 92, 262, 629, 0.32, "Technology"],
  ["SHOP", "Shopify", 3, 40, 106, 0.6, "Technology"],
  ["SNOW", "Snowflake", 150, 150, 154, 0.58, "Technology"],
  ["CRWD", "CrowdStrike", 50, 50, 342, 0.52, "Technology"],
  ["PANW", "Palo Alto Networks", 20, 39, 182, 0.4, "Technology"],
  ["SMCI", "Super Micro Computer", 3.5, 2.4, 30, 0.8, "Technology"],
  ["MSTR", "Strategy", 16, 14, 290, 0.85, "Technology"],
  ["T", "AT&T", 25, 30, 23, 0.23, "Communication Services"],
  ["VZ", "Verizon", 47, 61, 40, 0.2, "Communication Services"],
  ["TMUS", "T-Mobile US", 27, 78, 221, 0.26, "Communication Services"],
  ["CMCSA", "Comcast", 29, 45, 38, 0.26, "Communication Services"],
  ["MCD", "McDonald's", 94, 198, 290, 0.2, "Consumer Discretionary"],
  ["NKE", "Nike", 48, 101, 76, 0.31, "Consumer Discretionary"],
  ["SBUX", "Starbucks", 41, 88, 91, 0.28, "Consumer Discretionary"],
  ["ABNB", "Airbnb", 140, 140, 131, 0.48, "Consumer Discretionary"],
  ["BABA", "Alibaba", 104, 212, 85, 0.42, "Consumer Discretionary"],
  ["F", "Ford", 15.5, 9.3, 9.9, 0.36, "Consumer Discretionary"],
  ["GM", "General Motors", 35, 37, 53, 0.36, "Consumer Discretionary"],
  ["GME", "GameStop", 8.5, 1.5, 31, 0.95, "Consumer Discretionary"],
  ["PG", "Procter & Gamble", 91, 125, 168, 0.18, "Consumer Staples"],
  ["PEP", "PepsiCo", 95, 137, 152, 0.19, "Consumer Staples"],
  ["PM", "Philip Morris International", 81, 85, 120, 0.23, "Consumer Staples"],
  ["MA", "Mastercard", 86, 299, 527, 0.26, "Financials"],
  ["GS", "Goldman Sachs", 194, 230, 573, 0.29, "Financials"],
  ["MS", "Morgan Stanley", 39, 51, 126, 0.31, "Financials"],
  ["WFC", "Wells Fargo", 55, 54, 70, 0.31, "Financials"],
  ["C", "Citigroup", 54, 80, 70, 0.33, "Financials"],
  ["AXP", "American Express", 93, 124, 297, 0.3, "Financials"],
  ["PYPL", "PayPal", 36, 108, 85, 0.39, "Financials"],
  ["HOOD", "Robinhood Markets", 35, 35, 37, 0.72, "Financials"],
  ["ABBV", "AbbVie", 65, 89, 178, 0.26, "Health Care"],
  ["MRK", "Merck", 54, 87, 99, 0.22, "Health Care"],
  ["PFE", "Pfizer", 30, 37, 27, 0.24, "Health Care"],
  ["TMO", "Thermo Fisher Scientific", 125, 325, 520, 0.26, "Health Care"],
  ["ABT", "Abbott Laboratories", 45, 87, 113, 0.23, "Health Care"],
  ["CVX", "Chevron", 112, 121, 145, 0.28, "Energy"],
  ["COP", "ConocoPhillips", 69, 65, 99, 0.37, "Energy"],
  ["UBER", "Uber Technologies", 30, 30, 60, 0.5, "Industrials"],
  ["CAT", "Caterpillar", 92, 148, 363, 0.3, "Industrials"],
  ["GE", "GE Aerospace", 121, 56, 167, 0.35, "Industrials"],
  ["LMT", "Lockheed Martin", 193, 389, 486, 0.23, "Industrials"],
  ["UPS", "United Parcel Service", 111, 117, 126, 0.26, "Industrials"],
  ["DIA", "Dow Jones Industrial Average ETF", 178, 285, 426, 0.17, "Funds"],
  ["VOO", "Vanguard S&P 500 ETF", 188, 296, 539, 0.17, "Funds"],
  ["IVV", "iShares Core S&P 500 ETF", 207, 323, 589, 0.17, "Funds"],
  ["VTI", "Total US Stock Market ETF", 106, 164, 290, 0.18, "Funds"],
  ["XLK", "Technology Sector ETF", 21, 46, 116, 0.24, "Funds"],
  ["XLF", "Financial Sector ETF", 20, 31, 48, 0.22, "Funds"],
  ["XLE", "Energy Sector ETF", 40, 30, 43, 0.29, "Funds"],
  ["TLT", "20+ Year Treasury Bond ETF", 126, 135, 87, 0.15, "Funds"],
  ["GLD", "Gold ETF", 114, 143, 242, 0.15, "Funds"],
  ["SLV", "Silver ETF", 15, 16.7, 26.3, 0.27, "Funds"],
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
  ["HNT/USDT", "Helium", 1.3, 1.3, 5.9, 1.1],
  ["BCH/USDT", "Bitcoin Cash", 300, 205, 434, 0.9],
  ["SHIB/USDT", "Shiba Inu", 0.000007, 0.000007, 0.000021, 1.1],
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

const bySymbol: ReadonlyMap<string, CatalogueEntry> = new Map(
  catalogue.map((entry) => [`${entry.market} ${entry.symbol}`, entry]),
);

export function catalogueEntry(market: Market, symbol: string): CatalogueEntry | undefined {
  return bySymbol.get(`${market} ${symbol}`);
}
