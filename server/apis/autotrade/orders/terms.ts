// What an order's payload means. No I/O.

import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { type Bar, type Bars, MINUTE_MS } from "../../../trading/bars.ts";
import { Exact } from "../../../trading/exact.ts";
import { fillOnFall, fillOnRise } from "../../../trading/simulator/levels.ts";
import type { Order } from "../tables.ts";
import { roundDown, type Token, USDC } from "../tokens/catalogue.ts";

type Trigger = Schemas["OrderTrigger"];

export interface Rung {
  type: Schemas["Dependant"]["type"];
  payload: Schemas["OrderPayload"];
}

const MAX_RUNGS = 8;
const MARKET_ORDER_LIFE_MS: number = 120 * MINUTE_MS;

export function marketOrder(type: Schemas["Side"], token: Token, amount: Schemas["OrderAmount"]): Schemas["NewOrder"] {
  const trigger: Trigger = { type: "absolute", trigger: "price", operator: "gte", value: 0 };
  return { tokenAddress: token.mint, type, payload: { amount, trigger } };
}

function checkAmount(side: Schemas["Side"], { type, amount, percentage }: Schemas["OrderAmount"]): void {
  const field = "payload.amount";
  if (type === "relative") {
    if (side === "buy") throw invalidField(`${field}.type`, "must be absolute or absolute_usd on a buy");
    if (percentage === undefined) throw invalidField(`${field}.percentage`, "is required for a relative amount");
    if (amount !== undefined) throw invalidField(`${field}.amount`, "must be left out of a relative amount");
    return;
  }
  if (amount === undefined) throw invalidField(`${field}.amount`, `is required for an ${type} amount`);
  if (percentage !== undefined) throw invalidField(`${field}.percentage`, `must be left out of an ${type} amount`);
  if (type === "absolute" && !Number.isInteger(amount))
    throw invalidField(`${field}.amount`, "must be a whole number of base units");
}

function checkTrigger({ type, operator, value }: Trigger): void {
  const operators = type === "absolute" ? ["gte", "lte"] : ["rise", "drop"];
  if (!operators.includes(operator)) {
    throw invalidField("payload.trigger.operator", `must be ${operators.join(" or ")} when the type is ${type}`);
  }
  if (operator === "drop" && value > 100) throw invalidField("payload.trigger.value", "must be at most 100 for a drop");
}

/** The rules that the contract's schema cannot state. */
export function checkOrder(order: Schemas["NewOrder"]): void {
  const { type, payload, takeProfits = [], stopLosses = [] } = order;
  if ((payload.type ?? type) !== type) throw invalidField("payload.type", `must be ${type}, like the order's type`);
  if (type === "sell" && order.tokenAddress === USDC.mint) {
    throw invalidField(
      "tokenAddress",
      "must not be USDC on a sell, since sells are paid in it; buy the token that you want",
    );
  }
  checkAmount(type, payload.amount);
  checkTrigger(payload.trigger);
  const rungs = takeProfits.length + stopLosses.length;
  if (rungs > MAX_RUNGS)
    throw invalidField("takeProfits", `and stopLosses must hold at most ${MAX_RUNGS} items together, not ${rungs}`);
}

export function expiryOf({ expiresAt, payload: { trigger } }: Schemas["NewOrder"], now: Date): Date | null {
  const wantedMs = expiresAt ? momentOf(expiresAt).getTime() : Number.POSITIVE_INFINITY;
  if (!(wantedMs > now.getTime())) throw invalidField("expiresAt", `must be after ${now.toISOString()}`);
  const isMarket = trigger.operator === "gte" && trigger.value === 0;
  if (isMarket) return new Date(Math.min(wantedMs, now.getTime() + MARKET_ORDER_LIFE_MS));
  return expiresAt ? new Date(Math.min(wantedMs, Date.UTC(9999, 11, 31))) : null;
}

/** Take-profits first. */
export function rungsOf({ takeProfits = [], stopLosses = [], payload: { execution } }: Schemas["NewOrder"]): Rung[] {
  const sell = (percentage: number, operator: Trigger["operator"], value: number): Rung["payload"] => ({
    type: "sell",
    amount: { type: "relative", percentage },
    trigger: { type: "relative", trigger: "price", operator, value },
    execution,
  });
  return [
    ...takeProfits.map(
      (it): Rung => ({ type: "take_profit", payload: sell(it.percentage, "rise", it.profitPercentage) }),
    ),
    ...stopLosses.map((it): Rung => ({ type: "stop_loss", payload: sell(it.percentage, "drop", it.lossPercentage) })),
  ];
}

/** A relative trigger as a price. */
export function levelFrom(entryUsd: Exact, { operator, value }: Trigger): string {
  const factor = new Exact(operator === "drop" ? -value : value).div(100).plus(1);
  return entryUsd.times(factor).toSignificantDigits(15).toFixed();
}

export function waitsForFall({ payload }: Order): boolean {
  return payload.trigger.operator === "lte" || payload.trigger.operator === "drop";
}

/** The index of the first bar from `start` that reaches the order's level; the number of bars when none does. */
export function firstTouch({ high, low }: Bars, start: number, order: Order): number {
  const level = Number(order.level);
  let index = start;
  if (waitsForFall(order)) while (low[index] > level) index++;
  else while (high[index] < level) index++;
  return index;
}

/** The price at which this bar fills the order, if it does. */
export function fillIn(bar: Pick<Bar, "open" | "high" | "low" | "close">, order: Order): number | undefined {
  return (waitsForFall(order) ? fillOnFall : fillOnRise)(bar, Number(order.level));
}

/** `base` is what a relative amount is a percentage of. */
export function quantityOf(
  { type, amount = 0, percentage = 0 }: Schemas["OrderAmount"],
  token: Token,
  priceUsd: Exact,
  base: Exact,
): Exact {
  if (type === "relative") return roundDown(token, base.times(percentage).div(100));
  return roundDown(token, new Exact(amount).div(type === "absolute" ? 10 ** token.decimals : priceUsd));
}
