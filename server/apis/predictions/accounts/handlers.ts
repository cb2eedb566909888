import type { Handlers } from "../../../../generated/predictions/handlers.ts";
import { balanceOf } from "../../../trading/ledger/accounts.ts";
import { CASH, trader } from "../books.ts";
import { holdsShares } from "../positions/queries.ts";
import { accountOf } from "./queries.ts";
import { readinessOf } from "./readiness.ts";

const statuses = { none: "not_requested", requested: "pending", approved: "active" } as const;

export const getAccount: Handlers["getAccount"] = async (_input, { db, caller: { user, key } }) => {
  const account = await accountOf(db, user.id);
  const cash = await balanceOf(db, trader(user.id), CASH);
  const apiTradingEnabled = account.access === "approved" && account.is_trading_enabled;
  return {
    status: 200,
    body: {
      account: { id: user.id, name: key.name, status: statuses[account.access], apiTradingEnabled },
      balances: { cashUsd: Number(cash) },
      readiness: readinessOf(account, cash, await holdsShares(db, user.id)),
      environment: { season: "Season 4", mode: "mock-USDC sandbox", realMoney: false },
    },
  };
};
