// What an order's payload means. No I/O.

import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { MINUTE_MS } from "../../../trading/bars.ts";
import { Exact } from "../../../trading/exact.ts";
import type { Instruction, Size } from "../../../trading/exchange/orders.ts";
import type { OrderType } from "../../../trading/exchange/tables.ts";
import type { OrderDetails } from "../tables.ts";
import { type Token, USDC } from "../tokens/catalogue.ts";

type Trigger = Schemas["OrderTrigger"];

export interface Rung {
  type: Schemas["Dependant"]["type"];
  payload: Schemas["OrderPayload"];
}

const MAX_RUNGS = 8;
const MARKET_ORDER_LIFE_MS: number = 120 * MINUTE_MS;

export function isAtMarket({ operator, value }: Trigger): boolean {
  return operator === "gte" && value === 0;
}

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
  let wantedMs = expiresAt ? momentOf(expiresAt).getTime() : Number.POSITIVE_INFINITY;
  // A bot counts from wall time, which a simulated clock may have left behind.
  const lifeMs = wantedMs - Date.now();
  if (wantedMs <= now.getTime() && lifeMs > 0) wantedMs = now.getTime() + lifeMs;
  if (!(wantedMs > now.getTime())) throw invalidField("expiresAt", `must be after ${now.toISOString()}`);
  if (isAtMarket(trigger)) return new Date(Math.min(wantedMs, now.getTime() + MARKET_ORDER_LIFE_MS));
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

/** A buy that waits for a fall, or a sell for a rise, is a limit order. The other way round, it is a stop. */
function typeOf(side: Schemas["Side"], trigger: Trigger): OrderType {
  if (isAtMarket(trigger)) return "market";
  const waitsForFall = trigger.operator === "lte" || trigger.operator === "drop";
  return waitsForFall === (side === "buy") ? "limit" : "stop";
}

function sizeOf({ type, amount = 0, percentage = 0 }: Schemas["OrderAmount"], token: Token): Size {
  if (type === "relative") return { percent: String(percentage) };
  const exact = new Exact(amount);
  return type === "absolute"
    ? { quantity: exact.div(10 ** token.decimals).toFixed() }
    : { notional_usd: exact.toFixed() };
}

/** The vendor's payload, in the exchange's words. */
export function instructionOf(side: Schemas["Side"], token: Token, details: OrderDetails): Instruction<OrderDetails> {
  const { amount, trigger } = details.payload;
  const type = typeOf(side, trigger);
  const instruction = { ...sizeOf(amount, token), type, details };
  if (type === "market") return instruction;
  if (trigger.type === "relative")
    return { ...instruction, offset_percent: String(trigger.operator === "drop" ? -trigger.value : trigger.value) };
  return { ...instruction, [type === "limit" ? "limit_price" : "stop_price"]: String(trigger.value) };
}
