import type { Schemas } from "../../../../generated/predictions/handlers.ts";
import type { Exact } from "../../../trading/exact.ts";
import type { AccountRow } from "../tables.ts";

/** Why the account may not trade at all, whatever it holds. */
export function barrierOf({ access, is_trading_enabled }: AccountRow): string | undefined {
  if (access === "none") return "Request API access, and wait for an admin to approve it.";
  if (access === "requested") return "An admin has yet to approve this account.";
  return is_trading_enabled ? undefined : "Enable trading for this account.";
}

export function readinessOf(account: AccountRow, cash: Exact, holdsShares: boolean): Schemas["Readiness"] {
  const barrier = barrierOf(account);
  const needsFunds = cash.isZero();
  const isEmpty = needsFunds && !holdsShares;
  const funding = isEmpty ? "Add mock funds to trade." : "There is no cash, so the account can only sell.";
  return {
    canTrade: barrier === undefined && !isEmpty,
    needsAdminApproval: account.access !== "approved",
    needsWebSetup: !account.is_trading_enabled || isEmpty,
    needsFunds,
    needsTradingSetup: !account.is_trading_enabled,
    setupUrl: "/platform/v1/users/me/predictions-account",
    message: barrier ?? (needsFunds ? funding : "The account is ready to trade."),
  };
}
