import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { Exact, ZERO } from "../../../trading/exact.ts";
import { balanceOf } from "../../../trading/ledger/accounts.ts";
import { transfer } from "../../../trading/ledger/transfer.ts";
import { CASH, HOUSE, marketMaker } from "../books.ts";
import { openPositionsIn } from "../positions/queries.ts";
import { giveUpShares } from "../positions/record.ts";
import type { MarketRow } from "../tables.ts";
import { changeMarket, findMarket, lockMarket, openMarket } from "./queries.ts";
import { presentMarket, statusOf } from "./rules.ts";

function present(market: MarketRow, now: Date): Schemas["PredictionMarket"] {
  const { marketId, title, status, prices, liquidityUsd, resolvedOutcome } = presentMarket(market, now);
  return { marketId, title, status, priceYes: prices.yes, liquidityUsd, resolvedOutcome };
}

/** Every share goes back, a winning one for 1 mock USDC, and what the market maker has left goes to the house. */
async function payOut(context: Context, market: MarketRow): Promise<void> {
  for (const { user_id, side, shares: held } of await openPositionsIn(context.db, market.id)) {
    const shares = new Exact(held);
    await giveUpShares(context, market, {
      userId: user_id,
      side,
      shares,
      usd: side === market.outcome ? shares : ZERO,
      reference: market.slug,
    });
  }
  const from = marketMaker(market.id);
  const leftover = { from, to: HOUSE, asset: CASH, amount: await balanceOf(context.db, from, CASH) };
  await transfer(context, { kind: "predictions.leftover", reference: market.slug, legs: [leftover] });
}

export const createPredictionMarket: Handlers["createPredictionMarket"] = async ({ body }, context) => {
  if (body.closeTime !== undefined && !(momentOf(body.closeTime) > context.now)) {
    throw invalidField("closeTime", `must be after ${context.now.toISOString()}`);
  }
  return { status: 201, body: present(await openMarket(context, body), context.now) };
};

export const closePredictionMarket: Handlers["closePredictionMarket"] = async ({ params }, { db, now }) => {
  const market = await lockMarket(db, (await findMarket(db, params.marketId)).id);
  const closed = statusOf(market, now) === "deployed" ? await changeMarket(db, market.id, { closes_at: now }) : market;
  return { status: 200, body: present(closed, now) };
};

export const resolvePredictionMarket: Handlers["resolvePredictionMarket"] = async (
  { params, body: { outcome } },
  context,
) => {
  const { db, now } = context;
  const market = await lockMarket(db, (await findMarket(db, params.marketId)).id);
  if (market.outcome === outcome) return { status: 200, body: present(market, now) };
  if (market.outcome) throw new Failure("conflict", `The market has been resolved to ${market.outcome} already.`);
  const resolved = await changeMarket(db, market.id, { outcome, price: outcome === "YES" ? "1" : "0" });
  await payOut(context, resolved);
  return { status: 200, body: present(resolved, now) };
};
