import type { Handlers } from "../../../../generated/predictions/handlers.ts";
import { balancesOf } from "../../../trading/ledger/accounts.ts";
import { CASH, trader } from "../books.ts";
import { accountOf } from "./queries.ts";
import { readinessOf } from "./readiness.ts";

const statuses = { none: "not_requested", requested: "pending", approved: "active" } as const;

export const getAccount: Handlers["getAccount"] = async (_input, { db, caller: { user, key } }) => {
  const account = await accountOf(db, user.id);
  const balances = await balancesOf(db, trader(user.id));
  const apiTradingEnabled = account.access === "approved" && account.is_trading_enabled;
  return {
    status: 200,
    body: {
      account: { id: user.id, name: key.name, status: statuses[account.access], apiTradingEnabled },
      balances: { cashUsd: Number(balances.get(CASH) ?? 0) },
      readiness: readinessOf(account, balances),
      environment: { season: "Season 4", mode: "mock-USDC sandbox", realMoney: false },
    },
  };
};
