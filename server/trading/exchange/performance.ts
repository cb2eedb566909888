// An account's result over any period, from running totals at its two ends. No I/O.
import { Exact, sum, ZERO } from "../exact.ts";

/** For each asset, what is held, and the dollars that it has brought in less those that it has cost. */
export interface Totals {
  fundedUsd: string;
  tokens: Record<string, { quantity: string; flowUsd: string }>;
}

export const NO_TOTALS: Totals = { fundedUsd: "0", tokens: {} };

/** What left the account and what came in, and what that was worth. */
export interface Flow {
  given?: { asset: string; quantity: Exact };
  received?: { asset: string; quantity: Exact };
  valueUsd: Exact;
}

/** Totals, and the dollar price of each asset at their time. */
export interface Marked {
  totals: Totals;
  prices: ReadonlyMap<string, Exact | undefined>;
}

export interface Performance {
  pnl: Exact;
  returnPct: Exact;
  /** Assets that gained, as a part of those held or traded. */
  winRate: number;
  accountValue: Exact;
}

/** What only arrives is funding, so a gift to the account is no profit. */
export function addFlow(before: Totals, { given, received, valueUsd }: Flow): Totals {
  const totals = structuredClone(before);
  for (const [amount, sign] of [
    [given, -1],
    [received, 1],
  ] as const) {
    if (!amount) continue;
    const { quantity = 0, flowUsd = 0 } = totals.tokens[amount.asset] ?? {};
    totals.tokens[amount.asset] = {
      quantity: amount.quantity.times(sign).plus(quantity).toFixed(),
      flowUsd: valueUsd.times(-sign).plus(flowUsd).toFixed(),
    };
  }
  if (!given) totals.fundedUsd = valueUsd.plus(totals.fundedUsd).toFixed();
  return totals;
}

/** What the asset is worth, and has gained in all. One with no price counts at what it cost. */
function markAsset({ totals, prices }: Marked, asset: string): { worth: Exact; gain: Exact } {
  const entry = totals.tokens[asset];
  if (!entry) return { worth: ZERO, gain: ZERO };
  const flowUsd = new Exact(entry.flowUsd);
  if (Number(entry.quantity) === 0) return { worth: ZERO, gain: flowUsd };
  const worth = prices.get(asset)?.times(entry.quantity) ?? Exact.max(0, flowUsd.neg());
  return { worth, gain: worth.plus(flowUsd) };
}

export function performanceBetween(start: Marked, end: Marked, cashAsset: string): Performance {
  const assets = Object.keys(end.totals.tokens).map((asset) => {
    const [before, after] = [markAsset(start, asset), markAsset(end, asset)];
    return { asset, startWorth: before.worth, worth: after.worth, gain: after.gain.minus(before.gain) };
  });
  const tracked = assets.filter(({ asset, gain, worth }) => asset !== cashAsset && !(gain.isZero() && worth.isZero()));
  const pnl = sum(assets.map(({ gain }) => gain));
  const fundedUsd = new Exact(end.totals.fundedUsd).minus(start.totals.fundedUsd);
  const capital = sum([...assets.map(({ startWorth }) => startWorth), fundedUsd]);
  return {
    pnl,
    returnPct: capital.gt(0) ? pnl.div(capital).times(100) : ZERO,
    winRate: tracked.filter(({ gain }) => gain.gt(0)).length / (tracked.length || 1),
    accountValue: sum(assets.map(({ worth }) => worth)),
  };
}
