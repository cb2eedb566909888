import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { Exact } from "../../../trading/exact.ts";
import { type Marked, NO_TOTALS, performanceBetween, type Totals } from "../../../trading/exchange/performance.ts";
import { usernameOf } from "../identifiers.ts";
import { pageOfList } from "../paging.ts";
import { countToward } from "../quests/progress.ts";
import { requireStrategy } from "../strategies/queries.ts";
import type { Deployment, Wallet } from "../tables.ts";
import { SOL, tokenAt, USDC } from "../tokens/catalogue.ts";
import { dollars, priceOf } from "../tokens/prices.ts";
import { insertTrader, traderOf } from "../trader/queries.ts";
import { saveTrader } from "../trader/settings.ts";
import { sendFrom } from "../wallets/books.ts";
import { amountsIn, holdingsOf, requireOneSol } from "../wallets/holdings.ts";
import { insertWallet, requireWallet, tradingWallet } from "../wallets/queries.ts";
import { contestants, deploymentsOf, insertDeployment, removeDeployment } from "./queries.ts";

const MAX_DEPLOYMENTS = 20;

function custodyOf(
  { id }: Deployment,
  wallet: Wallet,
): Omit<Schemas["Deployment"], "fundingTxSignature" | "strategyId"> {
  return { arenaUserId: id, custodyWalletId: wallet.id, custodyWalletAddress: wallet.address };
}

async function pricesFor(context: Context, books: (Totals | null)[]): Promise<Marked["prices"]> {
  const prices = new Map<string, Exact | undefined>();
  for (const mint of new Set(books.flatMap((book) => Object.keys(book?.tokens ?? {})))) {
    prices.set(mint, (await priceOf(context, tokenAt(mint)))?.usd);
  }
  return prices;
}

export const deployArenaStrategy: Handlers["deployArenaStrategy"] = async ({ body }, context) => {
  const { db } = context;
  const wallet = await tradingWallet(context);
  const strategy = await requireStrategy(db, wallet.user_id, body.strategyId, "owned");
  if (!strategy.is_public) throw invalidField("strategyId", "must be a public strategy; set isPublic first");
  const deployed = await deploymentsOf(db, wallet.user_id);
  if (deployed.some(({ strategy_id }) => strategy_id === strategy.id))
    throw new Failure("conflict", "This strategy is in the arena already.");
  if (deployed.length >= MAX_DEPLOYMENTS)
    throw new Failure("invalid", `You have ${MAX_DEPLOYMENTS} strategies in the arena, which is the limit.`);
  await requireOneSol(context, wallet, "Deploying");
  if (!(await priceOf(context, SOL)))
    throw new Failure("invalid", "The market has no price for SOL, so results could not be measured.");

  const custody = await insertWallet(context, wallet.user_id, "arena");
  const deployment = await insertDeployment(db, strategy, custody);
  const fundingTxSignature = await sendFrom(context, wallet, custody.address, { token: SOL, quantity: new Exact(1) });
  const trader = await insertTrader(context, custody);
  await saveTrader(context, custody, trader, {
    ...trader,
    is_active: true,
    settings: { ...trader.settings, ...strategy.preset },
  });
  await countToward(context, wallet.user_id, { deployments: 1 });
  return {
    status: 200,
    body: { data: { ...custodyOf(deployment, custody), fundingTxSignature, strategyId: strategy.id } },
  };
};

export const withdrawArenaStrategy: Handlers["withdrawArenaStrategy"] = async ({ body }, context) => {
  const { db } = context;
  const wallet = await tradingWallet(context);
  const deployed = await deploymentsOf(db, wallet.user_id);
  const deployment = deployed.find(({ strategy_id }) => strategy_id === body.strategyId.toLowerCase());
  if (!deployment) throw new Failure("not_found", "You have no such strategy in the arena.");

  const custody = await requireWallet(db, deployment.wallet_id);
  const trader = await traderOf(db, custody);
  await saveTrader(context, custody, trader, { ...trader, is_active: false });
  const transferTxs: Schemas["Returned"][] = [];
  for (const amount of await amountsIn(context, custody)) {
    const signature = await sendFrom(context, custody, wallet.address, amount);
    transferTxs.push({ tokenAddress: amount.token.mint, amount: amount.quantity.toNumber(), signature });
  }
  await removeDeployment(db, deployment);
  return {
    status: 200,
    body: { data: { ...custodyOf(deployment, custody), recipientWalletAddress: wallet.address, transferTxs } },
  };
};

export const getArenaLeaderboard: Handlers["getArenaLeaderboard"] = async ({ query }, context) => {
  const { timeframe, sortKey, sortDirection } = query;
  const since = new Date(timeframe ? context.now.getTime() - Number.parseInt(timeframe, 10) * DAY_MS : 0);
  const entrants = await contestants(context.db, since);
  const prices = await pricesFor(
    context,
    entrants.map(({ book }) => book),
  );
  const startPrices = await pricesFor(
    { ...context, now: since },
    entrants.map(({ start_book }) => start_book),
  );
  const ranked = entrants.map((entrant) => {
    const start = { totals: entrant.start_book ?? NO_TOTALS, prices: startPrices };
    const { pnl, returnPct, winRate, accountValue } = performanceBetween(
      start,
      { totals: entrant.book, prices },
      USDC.mint,
    );
    return { entrant, pnl: dollars(pnl), returnPct: dollars(returnPct), winRate, accountValue: dollars(accountValue) };
  });
  ranked.sort((a, b) => (a[sortKey] - b[sortKey]) * (sortDirection === "asc" ? 1 : -1));

  const page = pageOfList(ranked, query);
  const data: Schemas["Standing"][] = [];
  for (const { entrant, ...figures } of page.data) {
    data.push({
      strategy: entrant.strategy_id,
      strategyName: entrant.name,
      ownerUserId: entrant.user_id,
      ownerUsername: usernameOf(entrant.user_id),
      ...figures,
      arenaWalletAddress: entrant.address,
      currentHoldings: await holdingsOf(context, { id: entrant.wallet_id, address: entrant.address }),
    });
  }
  return { status: 200, body: { data, meta: page.meta } };
};
