import type { Layout } from "../reading/source.ts";
import { binanceFutures, binanceOrders, binanceSpot } from "./binance.ts";
import { bybitClosedPnl, bybitLog, bybitTrades } from "./bybit.ts";
import { coinbaseFills, coinbaseTransactions } from "./coinbase.ts";
import { das } from "./das.ts";
import { fidelity } from "./fidelity.ts";
import { genericFills } from "./generic-fills.ts";
import { genericTrades } from "./generic-trades.ts";
import { ibkrActivity } from "./ibkr-activity.ts";
import { ibkrFlex, ibkrFlexXml } from "./ibkr-flex.ts";
import { kraken } from "./kraken.ts";
import { metaTrader, metaTraderDeals } from "./metatrader.ts";
import { ninjaTraderExecutions, ninjaTraderTrades } from "./ninjatrader.ts";
import { robinhood } from "./robinhood.ts";
import { schwab } from "./schwab.ts";
import { sierraFills, sierraTrades } from "./sierra.ts";
import { tastytrade } from "./tastytrade.ts";
import { thinkorswim } from "./thinkorswim.ts";
import { topstepX } from "./topstepx.ts";
import { trading212 } from "./trading212.ts";
import { tradovateOrders, tradovatePairs } from "./tradovate.ts";
import { webull } from "./webull.ts";

/** Tried in order. The generic layouts would accept some brokers' files too, so they come last. */
export const LAYOUTS: readonly Layout[] = [
  ibkrFlexXml,
  tradovatePairs,
  tradovateOrders,
  ninjaTraderExecutions,
  ninjaTraderTrades,
  ibkrActivity,
  ibkrFlex,
  thinkorswim,
  metaTrader,
  metaTraderDeals,
  binanceFutures,
  binanceOrders,
  binanceSpot,
  robinhood,
  webull,
  schwab,
  fidelity,
  tastytrade,
  topstepX,
  sierraTrades,
  sierraFills,
  das,
  trading212,
  coinbaseTransactions,
  coinbaseFills,
  kraken,
  bybitLog,
  bybitTrades,
  bybitClosedPnl,
  genericTrades,
  genericFills,
];
