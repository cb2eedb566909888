import { MINUTE_MS } from "../bars.ts";
import { Exact, stored, sum, ZERO } from "../exact.ts";
import type { BrokerPnl, PartialExit } from "./statement.ts";

export interface ValuedExecution {
  timeMs: number;
  quantity: Exact;
  /** Money before fees. */
  value: Exact;
  fee: Exact;
  realized?: BrokerPnl;
}

export interface ValuedTrade {
  long: boolean;
  /** Both oldest first. */
  entries: ValuedExecution[];
  exits: ValuedExecution[];
  gross: Exact;
  fees: Exact;
}

type Result = { gross: Exact; fees: Exact };

/** Every time zone's day starts on a quarter hour, so the exits within one fall on the same day everywhere. */
const QUARTER_HOUR_MS = 15 * MINUTE_MS;

function quarterOf(timeMs: number): number {
  return Math.floor(timeMs / QUARTER_HOUR_MS);
}

/** Whether these exits, oldest first, can fall on more than one day. */
export function maySpanDays(exitTimesMs: readonly number[]): boolean {
  return exitTimesMs.length > 1 && quarterOf(exitTimesMs[0]) !== quarterOf(exitTimesMs[exitTimesMs.length - 1]);
}

/**
 * The P&L of each exit but the last, which takes the rest. An exit closes the oldest entries, and bears their fees with
 * its own. Whatever the executions do not explain of the trade's figures is shared by quantity.
 */
export function partialExits(trade: ValuedTrade): PartialExit[] {
  const { exits } = trade;
  const results = firstInFirstOut(trade);
  const quantity = sum(exits.map((exit) => exit.quantity));
  if (quantity.isZero()) return [];
  const [grossLeft, feesLeft] = (["gross", "fees"] as const).map((figure) =>
    trade[figure].minus(sum(results.map((result) => result[figure]))).div(quantity),
  );
  const quarters = new Map<number, Result & { timeMs: number }>();
  for (const [index, { timeMs, quantity: size }] of exits.entries()) {
    const { gross, fees } = quarters.get(quarterOf(timeMs)) ?? { gross: ZERO, fees: ZERO };
    quarters.set(quarterOf(timeMs), {
      timeMs,
      gross: gross.plus(results[index].gross).plus(grossLeft.times(size)),
      fees: fees.plus(results[index].fees).plus(feesLeft.times(size)),
    });
  }
  const earlier = [...quarters.values()].slice(0, -1);
  return earlier.map(({ timeMs, gross, fees }) => ({ timeMs, gross: stored(gross), fees: stored(fees) }));
}

/** The P&L of each exit. */
export function firstInFirstOut({ long, entries, exits }: Omit<ValuedTrade, keyof Result>): Result[] {
  const [entered, exited] = [entries, exits].map((side) => sum(side.map(({ quantity }) => quantity)));
  // With entries missing, every exit is given the same average entry.
  const lots = exited.minus(entered).gt(exited.times(1e-6)) ? [] : entries;
  const isBrokers = exits.every(({ realized }) => (realized?.gross ?? realized?.net) !== undefined);
  let [at, used] = [0, ZERO];
  return exits.map(({ quantity, value, fee, realized }) => {
    let [cost, fees] = [ZERO, fee];
    for (let wanted = quantity; wanted.gt(0) && at < lots.length; ) {
      const lot = lots[at];
      const taken = Exact.min(wanted, lot.quantity.minus(used));
      const share = taken.isZero() ? ZERO : taken.div(lot.quantity);
      [cost, fees] = [cost.plus(share.times(lot.value)), fees.plus(share.times(lot.fee))];
      [wanted, used] = [wanted.minus(taken), used.plus(taken)];
      if (used.gte(lot.quantity)) [at, used] = [at + 1, ZERO];
    }
    if (isBrokers) return { gross: realized?.net ? fees.plus(realized.net) : new Exact(realized?.gross ?? 0), fees };
    return { gross: long ? value.minus(cost) : cost.minus(value), fees };
  });
}
