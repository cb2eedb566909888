import { isDeepStrictEqual } from "node:util";
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { tierOf, type User } from "../../../runtime/identity/users.ts";
import { clearTimer } from "../../../runtime/time/timers.ts";
import { cancelOrder } from "../../../trading/exchange/orders.ts";
import { countToward } from "../quests/progress.ts";
import { findStrategy, requireStrategy } from "../strategies/queries.ts";
import type { SourceChoices, Trader, Wallet } from "../tables.ts";
import { withWallet } from "../wallets/books.ts";
import { requireOneSol } from "../wallets/holdings.ts";
import { walletOf } from "../wallets/queries.ts";
import { ordersInFlight } from "./desk.ts";
import { writeDiary } from "./diary.ts";
import { askForGuidance } from "./guidance.ts";
import { traderOf, traderToChange, updateTrader } from "./queries.ts";
import { reviewAfresh, reviewTimer } from "./review.ts";
import { checkAllocation, describeTargets, targetsOf, tickerWarnings } from "./targets.ts";

export async function settingsOf({ db }: Context, wallet: Wallet): Promise<Schemas["Settings"]> {
  const trader = await traderOf(db, wallet);
  const strategy = trader.strategy_id ? await findStrategy(db, trader.strategy_id) : undefined;
  const updatedAt = trader.updated_at.toISOString();
  const strategySync = strategy && {
    strategyId: strategy.id,
    synced: strategy.version === trader.strategy_version,
    strategyUpdatedAt: strategy.updated_at.toISOString(),
    settingsUpdatedAt: updatedAt,
  };
  return {
    id: wallet.id,
    userId: wallet.user_id,
    isActive: trader.is_active,
    ...trader.settings,
    strategyId: trader.strategy_id,
    strategySync: strategySync ?? null,
    targets: targetsOf(trader).map(({ token, percent }) => ({
      tokenAddress: token.mint,
      tokenSymbol: token.symbol,
      percentage: percent,
    })),
    warnings: tickerWarnings(trader.settings.customTickers),
    createdAt: trader.created_at.toISOString(),
    updatedAt,
  };
}

/** As JSON Merge Patch: objects merge by key, and null clears. */
function merged<T>(old: T, patch: T | undefined): T {
  if (patch === undefined) return old;
  if (patch === null || typeof patch !== "object") return patch;
  const result = { ...old, ...patch };
  for (const key of Object.keys(patch) as (keyof typeof patch)[]) result[key] = merged(old?.[key], patch[key]) as never;
  return result;
}

/** Applies a patch of the data sources, which only a paid plan may choose. */
export function patchSources<T extends Partial<SourceChoices>>(user: User, old: T, patch: Partial<SourceChoices>): T {
  if ((patch.dataSources || patch.assetClassSettings) && tierOf(user, "autotrade") === "free") {
    const details = { feature: "dataSources", requiredPlan: "pro" };
    throw new Failure("invalid", "dataSources needs the pro plan.", { details });
  }
  return {
    ...old,
    dataSources: merged(old.dataSources, patch.dataSources),
    assetClassSettings: merged(old.assetClassSettings, patch.assetClassSettings),
  };
}

function planOf(trader: Trader): string {
  const { strategy, riskTolerance, customTickers } = trader.settings;
  const targets = describeTargets(targetsOf(trader));
  const plan = `${strategy} at ${riskTolerance} risk. Targets: ${targets}; the rest in USDC.`;
  return [plan, ...tickerWarnings(customTickers)].join(" ");
}

/** Stores the change, and starts, redirects or stops the trading. Stops that are set stay in force. */
export async function saveTrader(context: Context, wallet: Wallet, before: Trader, wanted: Trader): Promise<void> {
  const { instructions } = wanted.settings;
  const hasNewInstructions = instructions !== before.settings.instructions;
  const after = { ...wanted, guidance: hasNewInstructions ? null : before.guidance };
  const guidance = after.guidance && JSON.stringify(after.guidance);
  await updateTrader(context.db, wallet, {
    ...after,
    settings: JSON.stringify(after.settings),
    guidance,
    updated_at: context.now,
  });

  const isSwitched = after.is_active !== before.is_active;
  const isRedirected =
    after.is_active && (planOf(after) !== planOf(before) || !isDeepStrictEqual(after.guidance, before.guidance));
  if (isSwitched || isRedirected) {
    await withWallet(context, wallet, async (book) => {
      for (const order of ordersInFlight(book))
        await cancelOrder(book, order, "The settings changed before it filled.", "strategy_stopped");
    });
    if (after.is_active) {
      await writeDiary(context, wallet, {
        log: isSwitched ? "Switched on." : "The settings changed.",
        thoughts: planOf(after),
      });
      await reviewAfresh(context, wallet);
    } else {
      await writeDiary(context, wallet, { log: "Switched off.", thoughts: "Open positions keep their stops." });
      await clearTimer(context.db, reviewTimer, wallet.id);
    }
  }
  if (after.is_active && instructions?.trim() && !after.guidance && (isSwitched || hasNewInstructions)) {
    await askForGuidance(context, wallet, instructions);
  }
}

/** The caller holds the user's lock. */
export async function changeSettings(
  context: Context,
  user: User,
  patch: Schemas["SettingsPatch"],
): Promise<Schemas["Settings"]> {
  const { db } = context;
  const wallet = await walletOf(db, user.id);
  const before = await traderToChange(db, wallet, patch.strategyId);
  const { isActive = before.is_active, strategyId, dataSources, assetClassSettings, ...fields } = patch;
  checkAllocation(fields.allocation ?? null);
  if (isActive && !before.is_active) {
    await requireOneSol(context, wallet, "isActive");
    await countToward(context, user.id, { activations: 1 });
  }
  const strategy = strategyId ? await requireStrategy(db, user.id, strategyId, "visible") : undefined;
  const link =
    strategyId === undefined ? {} : { strategy_id: strategy?.id ?? null, strategy_version: strategy?.version ?? null };
  // A free account may not come by data sources through a strategy either.
  if (strategy) patchSources(user, {}, strategy.preset);
  const linked = { ...before.settings, ...strategy?.preset };
  const settings = patchSources(user, { ...linked, ...fields }, { dataSources, assetClassSettings });
  await saveTrader(context, wallet, before, { ...before, ...link, is_active: isActive, settings });
  return settingsOf(context, wallet);
}
