import type { Handlers, Schemas } from "../../../../generated/predictions/handlers.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { Failure } from "../../../runtime/failure.ts";
import { newId } from "../../../runtime/ids.ts";
import { enqueue } from "../../../runtime/jobs/queue.ts";
import type { Exact } from "../../../trading/exact.ts";
import { balancesOf } from "../../../trading/ledger/accounts.ts";
import { accountOf } from "../accounts/queries.ts";
import { barrierOf } from "../accounts/readiness.ts";
import { CASH, sharesOf, toMoney, trader } from "../books.ts";
import { findMarket } from "../markets/queries.ts";
import { presentMarket, priceFor } from "../markets/rules.ts";
import type { MarketRow } from "../tables.ts";
import { presentTrade } from "./present.ts";
import { countWaiting, findTrade, insertTrade, latestTrades } from "./queries.ts";
import { checkIsOpen, readAction, type Terms, termsOf } from "./quote.ts";
import { settleTrade } from "./settle.ts";

interface Priced extends Terms {
  market: MarketRow;
  balances: Map<string, Exact>;
  amount: Exact;
}

const MAX_WAITING_TRADES = 1000;

async function price(
  request: Required<Schemas["TradeRequest"]>,
  { db, now, caller }: HandlerContext<"key">,
): Promise<Priced> {
  const barrier = barrierOf(await accountOf(db, caller.user.id));
  if (barrier) throw new Failure("forbidden", barrier);
  const market = await findMarket(db, request.marketId);
  checkIsOpen(market, now);
  const assets = [CASH, sharesOf(market.id, "YES"), sharesOf(market.id, "NO")];
  const balances = await balancesOf(db, trader(caller.user.id), assets);
  const amount = toMoney(request.amountUsd);
  return { market, balances, amount, ...termsOf(market, balances, request.action, amount, request.slippageBps) };
}

export const quoteTrade: Handlers["quoteTrade"] = async ({ body }, context) => {
  const { market, balances, amount, shares, minimum } = await price(body, context);
  const { action, slippageBps } = body;
  const { isBuy, side } = readAction(action);
  const amountUsd = Number(amount);
  const held = (asset: string): number => Number(balances.get(asset) ?? 0);
  return {
    status: 200,
    body: {
      market: presentMarket(market, context.now),
      balances: {
        cashUsd: held(CASH),
        yesShares: held(sharesOf(market.id, "YES")),
        noShares: held(sharesOf(market.id, "NO")),
      },
      request: { marketId: market.slug, action, amountUsd, slippageBps },
      quote: {
        action,
        type: isBuy ? "buy" : "sell",
        side,
        price: Number(priceFor(market, side)),
        amountUsd,
        estimatedShares: Number(shares),
        estimatedCostUsd: isBuy ? amountUsd : null,
        estimatedProceedsUsd: isBuy ? null : amountUsd,
        slippageBps,
        minimumShares: isBuy ? Number(minimum) : null,
        minimumProceedsUsd: isBuy ? null : Number(minimum),
      },
    },
  };
};

export const submitTrade: Handlers["submitTrade"] = async ({ body, headers }, context) => {
  const { db, now, caller } = context;
  const userId = caller.user.id;
  if ((await countWaiting(db, userId)) >= MAX_WAITING_TRADES) {
    const message = `${MAX_WAITING_TRADES} trades are waiting to settle, which is the limit.`;
    throw new Failure("rate_limited", message, { headers: { "Retry-After": "1" } });
  }
  const { market, amount, shares, minimum } = await price(body, context);
  const trade = await insertTrade(db, {
    id: newId(context),
    user_id: userId,
    market_id: market.id,
    idempotency_key: headers["Idempotency-Key"],
    action: body.action,
    amount: amount.toString(),
    slippage_bps: body.slippageBps,
    quoted_shares: shares.toString(),
    minimum: minimum.toString(),
    status: "submitted",
    submitted_at: now,
  });
  await enqueue(context, settleTrade, { userId, tradeId: trade.id }, { userId, serial: `predictions:${market.id}` });
  return { status: 202, body: { trade: presentTrade({ ...trade, slug: market.slug }), reused: false } };
};

export const listTrades: Handlers["listTrades"] = async (_input, { db, caller }) => ({
  status: 200,
  body: { trades: (await latestTrades(db, caller.user.id)).map(presentTrade) },
});

export const getTrade: Handlers["getTrade"] = async ({ params }, { db, caller }) => ({
  status: 200,
  body: { trade: presentTrade(await findTrade(db, caller.user.id, params.tradeId)) },
});
