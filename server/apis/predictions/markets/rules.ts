import type { Schemas } from "../../../../generated/predictions/handlers.ts";
import { Exact } from "../../../trading/exact.ts";
import { type Curve, curveOf, otherSide, priceOf } from "../../../trading/lmsr.ts";
import type { MarketRow } from "../tables.ts";

const blankTrial: Required<Schemas["Trial"]> = {
  sponsorName: null,
  sponsorTicker: null,
  nctNumber: null,
  phase: null,
  currentStatus: null,
  summary: null,
  marketPrimaryEndpoint: null,
  marketEndpointConfidence: null,
};

export function statusOf(market: MarketRow, now: Date): Schemas["Market"]["status"] {
  if (market.outcome) return "resolved";
  return market.closes_at && market.closes_at <= now ? "closed" : "deployed";
}

export function curveFor(market: MarketRow, side: Schemas["Side"]): Curve {
  const yes = curveOf(new Exact(market.opening_price), new Exact(market.net_shares), new Exact(market.liquidity));
  return side === "YES" ? yes : otherSide(yes);
}

/** The price to store with a market whose shares have changed. */
export function freshPrice(market: MarketRow): string {
  return priceOf(curveFor(market, "YES")).toString();
}

export function priceFor(market: MarketRow, side: Schemas["Side"]): Exact {
  return side === "YES" ? new Exact(market.price) : new Exact(1).minus(market.price);
}

export function presentMarket(market: MarketRow, now: Date): Schemas["Market"] {
  return {
    marketId: market.slug,
    number: market.id,
    title: market.title,
    status: statusOf(market, now),
    prices: { yes: Number(priceFor(market, "YES")), no: Number(priceFor(market, "NO")) },
    liquidityUsd: Number(market.liquidity),
    activity: {
      tradeCount: market.trade_count,
      volumeUsd: Number(market.volume),
      lastTradeAt: market.last_trade_at?.toISOString() ?? null,
    },
    resolvedOutcome: market.outcome,
    closeTime: market.closes_at?.toISOString() ?? null,
    trial: { ...blankTrial, ...market.trial },
  };
}
