import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { averageEntry } from "../positions/accounting.ts";
import { insertPosition, openPosition, requirePosition } from "../positions/queries.ts";
import type { Order, Position, Wallet } from "../tables.ts";
import { type Token, tokenAt, USDC } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { endOrder, fillOrder } from "./fill.ts";
import { insertDraft, summariseOpenOrders, updateOrder } from "./queries.ts";
import { checkOrder, expiryOf, fillIn, levelFrom, type Rung, rungsOf } from "./terms.ts";
import { armWatch } from "./watch.ts";

const MAX_OPEN_ORDERS = 500;
const FULL: string = `The wallet has ${MAX_OPEN_ORDERS} open orders, which is the limit. Delete one.`;

/** How the auto-trader's orders differ from a user's. */
export interface TraderTerms {
  thesis: string;
  /** A signal on a bar's close fills at the next bar's open, not at the latest price. */
  waitsForOpen: boolean;
}

export interface Placed {
  id: string;
  /** For each rung, in order: its order's id, or why it has none. */
  rungs: { type: Rung["type"]; id?: string; error?: string }[];
}

async function positionFor(
  context: Context,
  wallet: Wallet,
  token: Token,
  request: Schemas["NewOrder"],
  thesis?: string,
): Promise<Position | undefined> {
  const open = await openPosition(context.db, wallet, token.mint);
  if (request.positionThesisId) {
    const named = await requirePosition(context.db, wallet, request.positionThesisId);
    if (named.id !== open?.id) throw invalidField("positionThesisId", `must be an open position in ${token.symbol}`);
    return named;
  }
  if (request.type === "sell") return open?.status === "active" ? open : undefined;
  return token === USDC ? undefined : (open ?? insertPosition(context, wallet, token.mint, thesis ?? null));
}

/** A relative trigger counts from the position's entry on a sell, and otherwise from the latest price. */
async function levelOf(context: Context, wallet: Wallet, order: Order): Promise<string | undefined> {
  if (order.level !== null) return order.level;
  const position = order.side === "sell" ? await openPosition(context.db, wallet, order.token) : undefined;
  const entryUsd = (position && averageEntry(position)) ?? (await priceOf(context, tokenAt(order.token)))?.usd;
  return entryUsd && levelFrom(entryUsd, order.payload.trigger);
}

/** Makes a draft or paused order live, and fills it at once if the latest price meets its trigger. */
export async function activate(context: Context, wallet: Wallet, draft: Order, waitsForOpen = false): Promise<void> {
  const token = tokenAt(draft.token);
  const price = await priceOf(context, token);
  const level = await levelOf(context, wallet, draft);
  if (level === undefined || (!price && Number(level) === 0)) {
    const message = `The market has no price for ${token.symbol} at ${context.now.toISOString()}.`;
    return endOrder(context, wallet, draft, { status: "error", summary: "no_route_found", message });
  }
  const order = await updateOrder(context, draft, { status: "active", level, watch_from: context.now });
  if (!price || waitsForOpen) return;
  const last = price.usd.toNumber();
  if (fillIn({ open: last, high: last, low: last, close: last }, order) !== undefined)
    await fillOrder(context, wallet, order, price);
}

function rungRefusal(parent: Order, room: number): string | undefined {
  if (parent.side === "sell") return "A sell opens no position for this rung to close.";
  if (parent.position_id === null) return "USDC is the wallet's cash, and has no position for this rung to close.";
  return room > 0 ? undefined : FULL;
}

export async function placeOrder(
  context: Context,
  wallet: Wallet,
  request: Schemas["NewOrder"],
  trader?: TraderTerms,
): Promise<Placed> {
  const token = tokenAt(request.tokenAddress, "tokenAddress");
  checkOrder(request);
  const expiresAt = trader ? null : expiryOf(request, context.now);
  const { trigger } = request.payload;
  // A full wallet can still trade at the market, and its auto-trader can still set its stops.
  const room = trader
    ? Number.POSITIVE_INFINITY
    : MAX_OPEN_ORDERS - (await summariseOpenOrders(context.db, wallet)).count;
  const rests = request.status === "draft" || trigger.operator !== "gte" || trigger.value > 0;
  if (rests && room <= 0) throw new Failure("invalid", FULL);

  const position = await positionFor(context, wallet, token, request, trader?.thesis);
  const shared = {
    wallet_id: wallet.id,
    token: token.mint,
    position_id: position?.id,
    placed_by: trader ? "auto-trader" : "user",
  } as const;
  const order = await insertDraft(context, {
    ...shared,
    side: request.type,
    payload: JSON.stringify({ type: request.type, execution: {}, ...request.payload }),
    level: trigger.type === "absolute" ? String(trigger.value) : null,
    expires_at: expiresAt,
  });
  const rungs: Placed["rungs"] = [];
  for (const { type, payload } of rungsOf(request)) {
    const error = rungRefusal(order, room - Number(rests) - rungs.length);
    const rung = {
      ...shared,
      side: "sell",
      sub_type: type,
      parent_id: order.id,
      payload: JSON.stringify(payload),
    } as const;
    rungs.push(error ? { type, error } : { type, id: (await insertDraft(context, rung)).id });
  }
  if (request.status !== "draft") await activate(context, wallet, order, trader?.waitsForOpen);
  await armWatch(context, wallet);
  return { id: order.id, rungs };
}
