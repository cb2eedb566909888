import type { Layout } from "../reading/source.ts";
import { binanceFutures, binanceSpot } from "./binance.ts";
import { genericFills, genericTrades } from "./generic.ts";
import { interactiveBrokers } from "./interactive-brokers.ts";
import { metaTrader } from "./metatrader.ts";
import { ninjaTrader } from "./ninjatrader.ts";
import { thinkorswim } from "./thinkorswim.ts";
import { tradefloor } from "./tradefloor.ts";
import { tradovateOrders, tradovatePerformance } from "./tradovate.ts";

/** Tried in order. The generic layouts would accept some brokers' files too, so they come last. */
export const LAYOUTS: readonly Layout[] = [
  tradefloor,
  tradovatePerformance,
  tradovateOrders,
  ninjaTrader,
  interactiveBrokers,
  thinkorswim,
  metaTrader,
  binanceFutures,
  binanceSpot,
  genericTrades,
  genericFills,
];
