import type { Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Job } from "../../../runtime/jobs/job.ts";
import { Exact } from "../../../trading/exact.ts";
import { InsufficientFunds } from "../../../trading/ledger/transfer.ts";
import { proceedsOfShares, sharesForCost } from "../../../trading/lmsr.ts";
import { changeMarket, lockMarket } from "../markets/queries.ts";
import { curveFor, freshPrice } from "../markets/rules.ts";
import { giveUpShares, takeShares } from "../positions/record.ts";
import type { TradeRow, TradesTable } from "../tables.ts";
import { advanceTrade, findTrade } from "./queries.ts";
import { checkIsOpen, Refusal, readAction } from "./quote.ts";

/** Fills at the market's present price. It throws a `Refusal` only before anything has moved. */
async function fill(context: Context, trade: TradeRow): Promise<Updateable<TradesTable>> {
  const { db, now } = context;
  const market = await lockMarket(db, trade.market_id);
  checkIsOpen(market, now);
  const { isBuy, side } = readAction(trade.action);
  const curve = curveFor(market, side);
  const shares = isBuy ? sharesForCost(curve, new Exact(trade.amount)) : new Exact(trade.quoted_shares);
  const usd = isBuy ? new Exact(trade.amount) : proceedsOfShares(curve, shares);
  const [yielded, unit] = isBuy ? [shares, "shares"] : [usd, "mock USDC"];
  if (yielded.lt(trade.minimum) || yielded.isZero()) {
    throw new Refusal(
      "SLIPPAGE",
      `The price moved: the trade would yield ${yielded} ${unit}, and its minimum is ${trade.minimum}.`,
    );
  }
  await (isBuy ? takeShares : giveUpShares)(context, market, {
    userId: trade.user_id,
    side,
    shares,
    usd,
    reference: trade.id,
  }).catch((error) => {
    if (!(error instanceof InsufficientFunds)) throw error;
    const problem = `The trade needs ${error.needed} ${isBuy ? "mock USDC" : "shares"}, and the account now holds ${error.balance}.`;
    throw new Refusal(isBuy ? "INSUFFICIENT_FUNDS" : "INSUFFICIENT_SHARES", problem);
  });

  const net_shares = (isBuy === (side === "YES") ? shares : shares.neg()).plus(market.net_shares).toString();
  const price = freshPrice({ ...market, net_shares });
  const trade_count = market.trade_count + 1;
  await changeMarket(db, market.id, {
    net_shares,
    price,
    trade_count,
    volume: usd.plus(market.volume).toString(),
    last_trade_at: now,
  });
  return {
    status: "settled",
    fill_number: trade_count,
    filled_shares: shares.toString(),
    filled_usd: usd.toString(),
    price_after: price,
  };
}

function failure(error: unknown): Updateable<TradesTable> {
  if (!(error instanceof Refusal)) throw error;
  return { status: "failed", error_code: error.errorCode, error_message: error.message };
}

/** The money moves in the transaction that ends the job, so a trade settles exactly once through any crash. */
export const settleTrade: Job<{ userId: string; tradeId: string }, void> = {
  kind: "predictions.trade",
  lane: "light",
  run: ({ tradeId }, { db, now }): Promise<void> =>
    advanceTrade(db, tradeId, { status: "processing", processed_at: now }),
  async settle(outcome, { userId, tradeId }, context): Promise<void> {
    const trade = await findTrade(context.db, userId, tradeId);
    const ending =
      outcome.status === "succeeded"
        ? await fill(context, trade).catch(failure)
        : failure(new Refusal("INTERRUPTED", outcome.error));
    await advanceTrade(context.db, tradeId, { ...ending, finished_at: context.now });
  },
};
