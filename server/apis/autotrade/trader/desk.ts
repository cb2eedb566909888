// The auto-trader's hands: it sizes an order against its cash, places it, and writes down why.
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Exact, sum } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import type { Position } from "../../../trading/exchange/tables.ts";
import { feeRate } from "../../../trading/exchange/terms.ts";
import { placeOrder } from "../orders/place.ts";
import { asOwn } from "../orders/queries.ts";
import { marketOrder } from "../orders/terms.ts";
import { byMint } from "../positions/queries.ts";
import type { Order, Trader, Wallet } from "../tables.ts";
import { type Token, tokenAt, USDC } from "../tokens/catalogue.ts";
import { dollars, inDollars, priceOf } from "../tokens/prices.ts";
import { balanceIn } from "../wallets/books.ts";
import { writeDiary } from "./diary.ts";
import { describeFigures, type Reading } from "./signals.ts";
import { riskProfiles, type Target } from "./targets.ts";

export interface Desk {
  context: Context;
  book: Book;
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
export function ordersInFlight(book: Book): Order[] {
  return book.orders
    .map(asOwn)
    .filter(({ details, parent_id }) => details.placedBy === "auto-trader" && parent_id === null);
}

export async function fundsOf({ book, context }: Desk): Promise<Funds> {
  const valuesUsd = new Map<string, Exact>();
  for (const position of byMint(book.positions).filter((held) => isTraders(held) && held.status === "open")) {
    const price = await priceOf(context, tokenAt(position.asset));
    valuesUsd.set(position.asset, price?.usd.times(position.quantity) ?? new Exact(position.cost));
  }
  const cash = await balanceIn(book, USDC.mint);
  const promised = ordersInFlight(book).filter(({ side }) => side === "buy");
  const promisedUsd = sum(promised.map((order) => new Exact(order.notional_usd ?? 0).minus(order.filled_value)));
  // Each buy pays its fee on top.
  const cashUsd = cash.div(feeRate(book.terms, "Crypto").plus(1)).minus(promisedUsd);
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
  const { context, book, wallet, trader } = desk;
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
  const placed = await placeOrder(book, order, { thesis, waitsForOpen: motive.waitsForOpen });
  const cut = cashUsd.lt(wantedUsd) ? `, cut down from ${inDollars(wantedUsd)}` : "";
  await writeDiary(context, wallet, {
    ...note,
    log: `Buying ${inDollars(amountUsd)} of ${token.symbol} ${timing(motive)}${cut}, stop loss ${stopLossPercent}%.`,
    orderId: placed.order.id,
    figures: { ...figures, amountUsd: amountUsd.toNumber(), stopLossPercent },
  });
}

/** Without `amountUsd`, the whole position. */
export async function sellDown(
  { context, book, wallet }: Desk,
  token: Token,
  motive: Motive,
  amountUsd?: Exact,
): Promise<void> {
  const amount: Schemas["OrderAmount"] = amountUsd
    ? { type: "absolute_usd", amount: dollars(amountUsd) }
    : { type: "relative", percentage: 100 };
  const thesis = thoughtsOf(motive);
  const placed = await placeOrder(book, marketOrder("sell", token, amount), {
    thesis,
    waitsForOpen: motive.waitsForOpen,
  });
  await writeDiary(context, wallet, {
    log: `Selling ${amountUsd ? `${inDollars(amountUsd)} of` : "all"} ${token.symbol} ${timing(motive)}.`,
    thoughts: thesis,
    token: token.mint,
    orderId: placed.order.id,
    figures: motive.reading?.figures,
    source: motive.reading?.source,
  });
}
