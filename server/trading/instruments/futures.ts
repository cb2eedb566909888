export interface Future {
  /** The exchange's product code, without month or year. */
  root: string;
  name: string;
  exchange: string;
  currency: string;
  /** What one contract gains when its quoted price rises by 1, as exact decimal text. */
  pointValue: string;
  tickSize: string;
}

type Specification = [root: string, name: string, pointValue: string, tickSize: string, currency?: string];

/** From the exchanges' contract specifications. Grains, meats and softs are quoted in cents. */
const BY_EXCHANGE: Record<string, Specification[]> = {
  CME: [
    ["ES", "E-mini S&P 500", "50", "0.25"],
    ["MES", "Micro E-mini S&P 500", "5", "0.25"],
    ["NQ", "E-mini Nasdaq-100", "20", "0.25"],
    ["MNQ", "Micro E-mini Nasdaq-100", "2", "0.25"],
    ["RTY", "E-mini Russell 2000", "50", "0.1"],
    ["M2K", "Micro E-mini Russell 2000", "5", "0.1"],
    ["EMD", "E-mini S&P MidCap 400", "100", "0.1"],
    ["NKD", "Nikkei 225 (USD)", "5", "5"],
    ["SR3", "Three-Month SOFR", "2500", "0.0025"],
    ["6A", "Australian Dollar", "100000", "0.00005"],
    ["6B", "British Pound", "62500", "0.0001"],
    ["6C", "Canadian Dollar", "100000", "0.00005"],
    ["6E", "Euro FX", "125000", "0.00005"],
    ["6J", "Japanese Yen", "12500000", "0.0000005"],
    ["6M", "Mexican Peso", "500000", "0.00001"],
    ["6N", "New Zealand Dollar", "100000", "0.00005"],
    ["6S", "Swiss Franc", "125000", "0.00005"],
    ["E7", "E-mini Euro FX", "62500", "0.0001"],
    ["J7", "E-mini Japanese Yen", "6250000", "0.000001"],
    ["M6A", "Micro AUD/USD", "10000", "0.0001"],
    ["M6B", "Micro GBP/USD", "6250", "0.0001"],
    ["M6E", "Micro EUR/USD", "12500", "0.0001"],
    ["MCD", "Micro CAD/USD", "10000", "0.0001"],
    ["MJY", "Micro JPY/USD", "1250000", "0.000001"],
    ["MSF", "Micro CHF/USD", "12500", "0.0001"],
    ["BTC", "Bitcoin", "5", "5"],
    ["MBT", "Micro Bitcoin", "0.1", "5"],
    ["ETH", "Ether", "50", "0.5"],
    ["MET", "Micro Ether", "0.1", "0.5"],
    ["SOL", "Solana", "500", "0.05"],
    ["MSL", "Micro Solana", "25", "0.05"],
    ["LE", "Live Cattle", "400", "0.025"],
    ["GF", "Feeder Cattle", "500", "0.025"],
    ["HE", "Lean Hogs", "400", "0.025"],
  ],
  CBOT: [
    ["YM", "E-mini Dow", "5", "1"],
    ["MYM", "Micro E-mini Dow", "0.5", "1"],
    ["ZT", "2-Year Treasury Note", "2000", "0.00390625"],
    ["ZF", "5-Year Treasury Note", "1000", "0.0078125"],
    ["ZN", "10-Year Treasury Note", "1000", "0.015625"],
    ["TN", "Ultra 10-Year Treasury Note", "1000", "0.015625"],
    ["ZB", "Treasury Bond", "1000", "0.03125"],
    ["UB", "Ultra Treasury Bond", "1000", "0.03125"],
    ["ZQ", "30-Day Federal Funds", "4167", "0.0025"],
    ["2YY", "2-Year Yield", "1000", "0.001"],
    ["10Y", "10-Year Yield", "1000", "0.001"],
    ["ZC", "Corn", "50", "0.25"],
    ["ZW", "Chicago Wheat", "50", "0.25"],
    ["KE", "Kansas City Wheat", "50", "0.25"],
    ["ZS", "Soybeans", "50", "0.25"],
    ["ZM", "Soybean Meal", "100", "0.1"],
    ["ZL", "Soybean Oil", "600", "0.01"],
    ["ZO", "Oats", "50", "0.25"],
    ["XC", "Mini Corn", "10", "0.125"],
    ["XW", "Mini Wheat", "10", "0.125"],
    ["XK", "Mini Soybeans", "10", "0.125"],
    ["MZC", "Micro Corn", "5", "0.5"],
    ["MZW", "Micro Wheat", "5", "0.5"],
    ["MZS", "Micro Soybeans", "5", "0.5"],
  ],
  NYMEX: [
    ["CL", "WTI Crude Oil", "1000", "0.01"],
    ["QM", "E-mini Crude Oil", "500", "0.025"],
    ["MCL", "Micro WTI Crude Oil", "100", "0.01"],
    ["BZ", "Brent Crude Oil", "1000", "0.01"],
    ["NG", "Natural Gas", "10000", "0.001"],
    ["QG", "E-mini Natural Gas", "2500", "0.005"],
    ["MNG", "Micro Natural Gas", "1000", "0.001"],
    ["RB", "RBOB Gasoline", "42000", "0.0001"],
    ["HO", "NY Harbor ULSD", "42000", "0.0001"],
    ["PL", "Platinum", "50", "0.1"],
    ["PA", "Palladium", "100", "0.5"],
  ],
  COMEX: [
    ["GC", "Gold", "100", "0.1"],
    ["QO", "E-mini Gold", "50", "0.25"],
    ["MGC", "Micro Gold", "10", "0.1"],
    ["1OZ", "1-Ounce Gold", "1", "0.25"],
    ["SI", "Silver", "5000", "0.005"],
    ["QI", "E-mini Silver", "2500", "0.0125"],
    ["SIL", "Micro Silver", "1000", "0.005"],
    ["HG", "Copper", "25000", "0.0005"],
    ["MHG", "Micro Copper", "2500", "0.0005"],
  ],
  CFE: [
    ["VX", "Cboe Volatility Index", "1000", "0.05"],
    ["VXM", "Mini Cboe Volatility Index", "100", "0.01"],
  ],
  ICE: [
    ["DX", "US Dollar Index", "1000", "0.005"],
    ["KC", "Coffee C", "375", "0.05"],
    ["SB", "Sugar No. 11", "1120", "0.01"],
    ["CC", "Cocoa", "10", "1"],
    ["CT", "Cotton No. 2", "500", "0.01"],
  ],
  EUREX: [
    ["FDAX", "DAX", "25", "1", "EUR"],
    ["FDXM", "Mini-DAX", "5", "1", "EUR"],
    ["FDXS", "Micro-DAX", "1", "1", "EUR"],
    ["FESX", "EURO STOXX 50", "10", "1", "EUR"],
    ["FGBL", "Euro-Bund", "1000", "0.01", "EUR"],
  ],
};

export const FUTURES: readonly Future[] = Object.entries(BY_EXCHANGE).flatMap(([exchange, specifications]) =>
  specifications.map(([root, name, pointValue, tickSize, currency = "USD"]) => ({
    root,
    name,
    exchange,
    currency,
    pointValue,
    tickSize,
  })),
);

const BY_ROOT = new Map(FUTURES.map((future) => [future.root, future]));

export function findFuture(root: string): Future | undefined {
  return BY_ROOT.get(root.toUpperCase());
}
