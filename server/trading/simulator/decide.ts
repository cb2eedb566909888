import { reaches } from "../levels.ts";
import type { Strategy } from "../strategy/form.ts";
import type { Account } from "./account.ts";
import type { Order, SimulationState } from "./state.ts";

/** Each rule's condition, in the strategy's order. */
export interface Conditions {
  entries: Float64Array[];
  exits: Float64Array[];
}

function hasFillsLeft(state: SimulationState, kind: string, rule: number, maxTimes: number | undefined): boolean {
  return maxTimes === undefined || (state.ruleFills[`${kind}.${rule}`] ?? 0) < maxTimes;
}

function breaksRiskLimit({ limits }: Strategy, state: SimulationState): boolean {
  if (limits?.maxDrawdown && state.maxDrawdown >= limits.maxDrawdown) state.isHalted = true;
  else if (limits?.maxDailyLoss && state.equity <= state.dayStartEquity * (1 - limits.maxDailyLoss))
    state.blockedDay = state.day;
  else return false;
  return true;
}

/** The orders that the close of the bar at `index` calls for: exits, then at most one entry. */
export function decide(
  strategy: Strategy,
  account: Account,
  conditions: Conditions,
  index: number,
  close: number,
): Order[] {
  const { state } = account;
  const { positions } = state;
  const { entries, exits, protection, execution } = strategy;
  if (breaksRiskLimit(strategy, state))
    return positions.map(({ id }) => ({ kind: "close", positionId: id, reason: "risk_limit" }));
  const orders: Order[] = [];
  const side = positions.length > 0 ? positions[0].side : undefined;
  for (let rule = 0; side && exits && rule < exits.length && orders.length === 0; rule++) {
    const exit = exits[rule];
    if (
      conditions.exits[rule][index] &&
      (exit.side ?? side) === side &&
      hasFillsLeft(state, "exit", rule, exit.maxTimes)
    ) {
      orders.push({ kind: "exit", rule });
    }
  }
  const isLeaving = orders.length > 0;
  for (let held = 0; protection?.timeExits && held < positions.length; held++) {
    const { id, sign, entryBar, entryPrice } = positions[held];
    const heldBars = state.bars - entryBar - (execution?.fillAt === "close" ? 1 : 0);
    const growth = 1 + sign * (close / entryPrice - 1);
    const isDue = protection.timeExits.some(
      ({ afterBars, returnAtLeast = -Infinity, returnBelow = Infinity }) =>
        heldBars >= afterBars && reaches(growth, 1 + returnAtLeast) && !reaches(growth, 1 + returnBelow),
    );
    if (isDue) orders.push({ kind: "close", positionId: id, reason: "time" });
  }
  for (let rule = 0; rule < entries.length; rule++) {
    const entry = entries[rule];
    if (!conditions.entries[rule][index] || !hasFillsLeft(state, "entry", rule, entry.maxTimes)) continue;
    if (side === entry.side) {
      if (isLeaving || positions.length - orders.length >= (strategy.limits?.maxOpenPositions ?? 1)) continue;
    } else if (side && execution?.opposite === "reverse") {
      for (const { id } of positions) orders.push({ kind: "close", positionId: id, reason: "reverse" });
    } else if (side && orders.length === 0) continue;
    if (state.bars > state.blockedUntilBar && state.blockedDay !== state.day) orders.push({ kind: "entry", rule });
    break;
  }
  return orders;
}

/** Checked at the fill, once the exits before it are done. */
export function mayEnter({ entries, limits }: Strategy, { state, startingCash }: Account, rule: number): boolean {
  const { positions } = state;
  return (
    !state.isHalted &&
    (positions.length === 0 || positions[0].side === entries[rule].side) &&
    positions.length < (limits?.maxOpenPositions ?? 1) &&
    state.entriesToday < (limits?.maxEntriesPerDay ?? Infinity) &&
    state.equity >= startingCash * (limits?.minEquityFraction ?? 0)
  );
}
