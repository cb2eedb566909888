import type { Limits, Size } from "../strategy/form.ts";
import type { Account } from "./account.ts";

export function wantedQuantity(
  account: Account,
  kind: Size["kind"],
  value: number,
  price: number,
  stopDistance: number,
): number {
  if (kind === "quantity") return value;
  const unitValue = account.unitValueAt(price);
  if (kind === "risk") return (value * account.equityAt(price)) / (stopDistance * unitValue);
  const base = kind === "cash" ? 1 : kind === "equity" ? account.equityAt(price) : account.state.balance;
  return (value * base * account.leverage) / (price * unitValue);
}

/** The most that the limits let one more entry hold. */
export function allowedQuantity(account: Account, limits: Limits, price: number): number {
  const { maxQuantity = Infinity, maxNotional = Infinity, maxOpenCost = Infinity, maxExposure, maxMarginUse } = limits;
  const equity = account.equityAt(price);
  let notional = Math.min(maxNotional, maxOpenCost - Math.abs(account.netCost) * account.unitValueAt(price));
  if (maxExposure) notional = Math.min(notional, maxExposure * equity - account.exposureAt(price));
  if (maxMarginUse) notional = Math.min(notional, (maxMarginUse * equity - account.usedMargin) * account.leverage);
  return Math.min(maxQuantity, notional / (price * account.unitValueAt(price)));
}

/** Forgives the last digits, so that 0.3 is three steps of 0.1. */
export function roundDown(quantity: number, step: number | undefined): number {
  return step ? Number((Math.floor((quantity / step) * (1 + 1e-12)) * step).toPrecision(15)) : quantity;
}
