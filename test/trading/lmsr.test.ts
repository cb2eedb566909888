import fc from "fast-check";
import { expect, it } from "vitest";
import { Exact } from "../../server/trading/exact.ts";
import {
  curveOf,
  otherSide,
  priceOf,
  proceedsOfShares,
  sharesForCost,
  sharesForProceeds,
  worstLoss,
} from "../../server/trading/lmsr.ts";

const micros = (max: number) => fc.integer({ min: 1, max }).map((count) => new Exact(count).div(1e6));
const amount = fc.oneof(micros(1000), micros(1e9), micros(1e13));
const market = fc.tuple(
  micros(999_999),
  fc.constantFrom(1, 1000, 1e7, 1e9).map((b) => new Exact(b)),
);
const seeded = { seed: 8, numRuns: 60 };

it("never lets a buy and a sell back gain, at any size and price", () => {
  const property = fc.property(market, amount, ([price, b], cost) => {
    const shares = sharesForCost(curveOf(price, new Exact(0), b), cost);
    const after = curveOf(price, shares, b);
    const back = proceedsOfShares(after, shares);
    expect(back.lte(cost) && back.gte(cost.minus("0.000003"))).toBe(true);
    expect(
      priceOf(after)
        .plus(priceOf(otherSide(after)))
        .toString(),
    ).toBe("1");
    expect(priceOf(after).gt(0) && priceOf(after).lt(1)).toBe(true);
    expect(shares.minus(cost).lte(worstLoss(price, b))).toBe(true);
  });
  fc.assert(property, seeded);
});

it("gives no more for a buy in two parts than in one", () => {
  const property = fc.property(market, amount, amount, ([price, b], first, second) => {
    const opening = curveOf(price, new Exact(0), b);
    const part = sharesForCost(opening, first);
    const inTwo = part.plus(sharesForCost(curveOf(price, part, b), second));
    // The first part's rounding leaves the price a hair lower, worth less than the millionth that it kept back.
    expect(inTwo.lte(sharesForCost(opening, first.plus(second)))).toBe(true);
  });
  fc.assert(property, seeded);
});

it("sells the fewest shares that reach the proceeds", () => {
  const property = fc.property(market, amount, ([price, b], proceeds) => {
    const curve = curveOf(price, new Exact(0), b);
    const shares = sharesForProceeds(curve, proceeds);
    if (!shares) return void expect(proceedsOfShares(curve, new Exact(1e15)).lt(proceeds)).toBe(true);
    expect(proceedsOfShares(curve, shares).gte(proceeds)).toBe(true);
    expect(proceedsOfShares(curve, shares.minus("0.000001")).lt(proceeds)).toBe(true);
  });
  fc.assert(property, seeded);
});
