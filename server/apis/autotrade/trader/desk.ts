// The auto-trader's hands: it sizes an order against its cash, places it, and writes down why.
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Exact, sum } from "../../../trading/exact.ts";
import { placeOrder } from "../orders/place.ts";
import { openOrders } from "../orders/queries.ts";
import { marketOrder } from "../orders/terms.ts";
import { openPositions } from "../positions/queries.ts";
import type { Order, Position, Trader, Wallet } from "../tables.ts";
import { type Token, tokenAt, USDC } from "../tokens/catalogue.ts";
import { dollars, inDollars, priceOf } from "../tokens/prices.ts";
import { heldIn } from "../wallets/queries.ts";
import { writeDiary } from "./diary.ts";
import { describeFigures, type Reading } from "./signals.ts";
import { riskProfiles, type Target } from "./targets.ts";

export interface Desk {
  context: Context;
  wallet: Wallet;
  trader: Trader;
}

/** What the auto-trader manages: the wallet's USDC and the positions that it opened. */
export interface Funds {
  equityUsd: Exact;
  cashUsd: Exact;
  /** The value of its positions, by mint. */
  valuesUsd: Map<string, Exact>;
}

export interface Motive {
  reason: string;
  reading: Reading | undefined;
  waitsForOpen: boolean;
}

export const MIN_ORDER_USD = 1;

export function isTraders(position: Position): boolean {
  return position.thesis !== null;
}

/** Its entries and exits that wait for the next open. Stops are not among them. */
export async function ordersInFlight({ db }: Context, wallet: Wallet): Promise<Order[]> {
  return (await openOrders(db, wallet)).filter(
    (order) => order.placed_by === "auto-trader" && order.parent_id === null,
  );
}

export async function fundsOf({ context, wallet }: Desk): Promise<Funds> {
  const valuesUsd = new Map<string, Exact>();
  for (const position of (await openPositions(context.db, wallet)).filter(isTraders)) {
    const price = await priceOf(context, tokenAt(position.token));
    if (position.status === "active")
      valuesUsd.set(position.token, price?.usd.times(position.quantity) ?? new Exact(position.cost_usd));
  }
  const cash = await heldIn(context.db, wallet, USDC);
  const promised = (await ordersInFlight(context, wallet)).filter(({ side }) => side === "buy");
  const cashUsd = cash.minus(sum(promised.map(({ payload }) => String(payload.amount.amount))));
  return { equityUsd: sum([cash, ...valuesUsd.values()]), cashUsd, valuesUsd };
}

function thoughtsOf({ reason, reading }: Motive): string {
  return reading && Number.isFinite(reading.closedAtMs) ? `${reason} (${describeFigures(reading)}).` : `${reason}.`;
}

function timing({ waitsForOpen }: Motive): string {
  return waitsForOpen ? "at the next open" : "at the latest price";
}

/** Instructions can tighten the risk tolerance's stop, never widen it. */
function protectionOf({
  settings,
  guidance,
}: Trader): Required<Pick<Schemas["NewOrder"], "stopLosses" | "takeProfits">> {
  const lossPercentage = Math.min(
    riskProfiles[settings.riskTolerance].stopLossPercent,
    guidance?.stopLossPercent ?? 100,
  );
  const profitPercentage = guidance?.takeProfitPercent;
  return {
    stopLosses: [{ percentage: 100, lossPercentage }],
    takeProfits: profitPercentage ? [{ percentage: 100, profitPercentage }] : [],
  };
}

export async function buyUpTo(desk: Desk, { token, percent }: Target, motive: Motive): Promise<void> {
  const { context, wallet, trader } = desk;
  const { equityUsd, cashUsd, valuesUsd } = await fundsOf(desk);
  const wantedUsd = equityUsd
    .times(percent)
    .div(100)
    .minus(valuesUsd.get(token.mint) ?? 0);
  const amountUsd = Exact.min(wantedUsd, cashUsd).toDecimalPlaces(2, Exact.ROUND_DOWN);
  const protection = protectionOf(trader);
  const stopLossPercent = protection.stopLosses[0].lossPercentage;
  const thesis = thoughtsOf(motive);
  const sizing = `Its target is ${percent}% of ${inDollars(equityUsd)}, and ${inDollars(cashUsd)} of cash is free.`;
  const figures = {
    ...motive.reading?.figures,
    targetPercent: percent,
    equityUsd: dollars(equityUsd),
    cashUsd: dollars(cashUsd),
  };
  const note = { token: token.mint, source: motive.reading?.source, thoughts: `${thesis} ${sizing}`, figures };
  if (amountUsd.lt(MIN_ORDER_USD)) {
    return writeDiary(context, wallet, {
      ...note,
      log: `Skipped ${token.symbol}: the order would be under $${MIN_ORDER_USD}.`,
    });
  }
  const order = { ...marketOrder("buy", token, { type: "absolute_usd", amount: amountUsd.toNumber() }), ...protection };
  const { id } = await placeOrder(context, wallet, order, { thesis, waitsForOpen: motive.waitsForOpen });
  const cut = cashUsd.lt(wantedUsd) ? `, cut down from ${inDollars(wantedUsd)}` : "";
  await writeDiary(context, wallet, {
    ...note,
    log: `Buying ${inDollars(amountUsd)} of ${token.symbol} ${timing(motive)}${cut}, stop loss ${stopLossPercent}%.`,
    orderId: id,
    figures: { ...figures, amountUsd: amountUsd.toNumber(), stopLossPercent },
  });
}

/** Without `amountUsd`, the whole position. */
export async function sellDown(
  { context, wallet }: Desk,
  token: Token,
  motive: Motive,
  amountUsd?: Exact,
): Promise<void> {
  const amount: Schemas["OrderAmount"] = amountUsd
    ? { type: "absolute_usd", amount: dollars(amountUsd) }
    : { type: "relative", percentage: 100 };
  const thesis = thoughtsOf(motive);
  const { id } = await placeOrder(context, wallet, marketOrder("sell", token, amount), {
    thesis,
    waitsForOpen: motive.waitsForOpen,
  });
  await writeDiary(context, wallet, {
    log: `Selling ${amountUsd ? `${inDollars(amountUsd)} of` : "all"} ${token.symbol} ${timing(motive)}.`,
    thoughts: thesis,
    token: token.mint,
    orderId: id,
    figures: motive.reading?.figures,
    source: motive.reading?.source,
  });
}
