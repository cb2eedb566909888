import type { RunningStrategy, Strategies } from "../../../http/api.ts";
import { lockedWallet } from "../wallets/queries.ts";
import { traderToChange } from "./queries.ts";
import { saveTrader } from "./settings.ts";

/** Each auto-trader that is switched on, by its wallet's id. */
export const runningTraders: Strategies = {
  async running({ db }, userId): Promise<RunningStrategy[]> {
    const rows = await db
      .selectFrom("autotrade_traders")
      .innerJoin("autotrade_wallets", "id", "wallet_id")
      .select(["id", "type"])
      .where("user_id", "=", userId)
      .where("is_active", "=", true)
      .orderBy("id")
      .execute();
    return rows.map(({ id, type }) => ({ id, name: type === "arena" ? "Arena trader" : "Auto-trader", symbol: null }));
  },
  async stop(context, _userId, id): Promise<void> {
    const wallet = await lockedWallet(context.db, id);
    const trader = await traderToChange(context.db, wallet);
    await saveTrader(context, wallet, trader, { ...trader, is_active: false });
  },
};
