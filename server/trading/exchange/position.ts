// A position and a fill give a position, at average cost. No I/O.
import { Exact, ZERO } from "../exact.ts";
import type { Instrument } from "../instruments/instrument.ts";
import type { Order, Position } from "./tables.ts";

export type Holding = Pick<Position, "quantity" | "cost" | "entered" | "invested" | "realized" | "fees"> & {
  paid: string;
};

/** How a price becomes money. */
export interface Valuation extends Pick<Instrument, "pointValue" | "marginRate"> {
  /** What the money is in. */
  currency: string;
  /** What one of the quote currency is worth in it. */
  rate: Exact;
}

/** All or part of a fill. It never takes a position through zero. */
export interface Step {
  /** Negative for a sale. */
  quantity: Exact;
  price: Exact;
  fee: Exact;
}

export const FLAT: Holding = {
  quantity: "0",
  cost: "0",
  entered: "0",
  invested: "0",
  paid: "0",
  realized: "0",
  fees: "0",
};

const COST_PLACES = 24;
/** The journal keeps as many. */
const CONVERTED_PLACES = 8;

/** A quantity times a price, as money. Only a conversion rounds. */
export function moneyOf(amount: Exact, { pointValue, rate }: Valuation): Exact {
  const quoted = amount.times(pointValue);
  return rate.eq(1) ? quoted : quoted.times(rate).toDecimalPlaces(CONVERTED_PLACES);
}

/** The cash that an entry ties up. A short sale brings cash in, but a future takes a deposit on either side. */
export function paidFor(signedAmount: Exact, valuation: Valuation): Exact {
  const money = moneyOf(signedAmount, valuation);
  return valuation.marginRate < 1 ? money.abs().times(valuation.marginRate) : money;
}

/** How much of a fill, negative for a sale, closes what is held. The rest opens or adds. */
export function closingPart(held: Exact | string, quantity: Exact): Exact {
  const position = new Exact(held);
  return position.times(quantity).lt(0) ? Exact.min(position.abs(), quantity.abs()) : ZERO;
}

/** `cashChange` is after the fee. */
export function applyStep(holding: Holding, step: Step, valuation: Valuation): { after: Holding; cashChange: Exact } {
  const held = new Exact(holding.quantity);
  const left = held.plus(step.quantity);
  const amount = step.quantity.abs().times(step.price);
  const shared = { ...holding, quantity: left.toFixed(), fees: step.fee.plus(holding.fees).toFixed() };
  if (closingPart(held, step.quantity).isZero()) {
    const paid = paidFor(step.quantity.times(step.price), valuation);
    const after = {
      ...shared,
      cost: amount.plus(holding.cost).toFixed(),
      entered: step.quantity.abs().plus(holding.entered).toFixed(),
      invested: amount.plus(holding.invested).toFixed(),
      paid: paid.plus(holding.paid).toFixed(),
    };
    return { after, cashChange: paid.plus(step.fee).neg() };
  }
  const cost = new Exact(holding.cost);
  const costLeft = left.times(cost).div(held).toDecimalPlaces(COST_PLACES);
  const paidLeft = cost.isZero()
    ? ZERO
    : new Exact(holding.paid).div(cost).times(costLeft).toDecimalPlaces(COST_PLACES);
  const profit = moneyOf(amount.minus(cost).plus(costLeft).times(held.s), valuation);
  const after = {
    ...shared,
    cost: costLeft.toFixed(),
    paid: paidLeft.toFixed(),
    realized: profit.plus(holding.realized).toFixed(),
  };
  return { after, cashChange: profit.plus(holding.paid).minus(paidLeft).minus(step.fee) };
}

/** Of what is still held; of everything entered, once nothing is. Undefined before the first fill. */
export function averagePrice({ quantity, cost, entered, invested }: Omit<Holding, "paid">): Exact | undefined {
  if (Number(quantity) !== 0) return new Exact(cost).div(quantity).abs();
  return Number(entered) > 0 ? new Exact(invested).div(entered) : undefined;
}

/** Undefined before its first fill. */
export function averageFillPrice(order: Pick<Order, "filled_quantity" | "filled_value">): Exact | undefined {
  return Number(order.filled_quantity) > 0 ? new Exact(order.filled_value).div(order.filled_quantity) : undefined;
}

/** What closing at `price` would gain, in the quote currency and for a point value of 1. */
export function openGain({ quantity, cost }: Pick<Holding, "quantity" | "cost">, price: Exact): Exact {
  const held = new Exact(quantity);
  return held.times(price).minus(new Exact(cost).times(held.s));
}

/** What it has made so far, after fees. */
export function netRealized({ realized, fees }: Pick<Holding, "realized" | "fees">): Exact {
  return new Exact(realized).minus(fees);
}
