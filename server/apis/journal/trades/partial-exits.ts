// A trade that was closed in steps keeps the P&L of its earlier exits, so that each day's statistics can count its own.
import { Exact, sum, ZERO } from "../../../trading/exact.ts";
import { maySpanDays, partialExits, type ValuedExecution } from "../../../trading/statements/partial-exits.ts";
import type { PartialExit } from "../../../trading/statements/statement.ts";
import type { StoredExit } from "../tables.ts";
import type { NewExecution, NewTrade } from "./store.ts";

type Figures = Pick<NewTrade, "direction" | "gross_pnl" | "fees" | "multiplier">;

/** A gross P&L this close to the prices' own, as a share of what the exits made and lost, is theirs but for fees. */
const CLOSE_ENOUGH = 0.02;

export function storedExits(exits: PartialExit[]): StoredExit[] | null {
  const rows = exits.map(({ timeMs, gross, fees }) => ({ at: new Date(timeMs).toISOString(), gross, fees }));
  return rows.length > 0 ? rows : null;
}

/** For a trade whose P&L was given, and not worked out from its executions. An exit with no time counts as the last. */
export function partialExitsOf(trade: Figures, executions: readonly NewExecution[]): StoredExit[] | null {
  const times = executions.flatMap(({ type, execution_time }) => (type === "exit" && execution_time?.getTime()) || []);
  if (!maySpanDays(times.sort((a, b) => a - b))) return null;
  const side = (type: NewExecution["type"], untimedMs: number, moneyPerPoint: Exact): ValuedExecution[] =>
    executions
      .filter((fill) => fill.type === type)
      .map(({ execution_time, quantity, price }) => ({
        timeMs: execution_time?.getTime() ?? untimedMs,
        quantity: new Exact(quantity),
        value: moneyPerPoint.times(quantity).times(price),
        fee: ZERO,
      }))
      .sort((a, b) => a.timeMs - b.timeMs);
  const long = trade.direction === "long";
  const sides = (moneyPerPoint: Exact): Record<"entries" | "exits", ValuedExecution[]> => ({
    entries: side("entry", 0, moneyPerPoint),
    exits: side("exit", times[times.length - 1], moneyPerPoint),
  });
  const [gross, fees, multiplier] = [trade.gross_pnl, trade.fees, trade.multiplier].map((amount) => new Exact(amount));
  const unit = multiplier.times(scaleOf(long, sides(multiplier), gross));
  return storedExits(partialExits({ long, ...sides(unit), gross, fees }));
}

/** What turns the prices' P&L into the trade's, when that is in another currency or its multiplier was left at 1. */
function scaleOf(
  long: boolean,
  { entries, exits }: Record<"entries" | "exits", ValuedExecution[]>,
  gross: Exact,
): Exact {
  const [entered, exited] = [entries, exits].map((side) => sum(side.map(({ quantity }) => quantity)));
  if (entered.isZero() || !entered.eq(exited)) return new Exact(1);
  const average = sum(entries.map(({ value }) => value)).div(entered);
  const results = exits.map(({ value, quantity }) => value.minus(average.times(quantity)).times(long ? 1 : -1));
  const [total, turnover] = [sum(results), sum(results.map((result) => result.abs()))];
  const isExplained = gross.minus(total).abs().lte(turnover.times(CLOSE_ENOUGH));
  const hasRatio = total.times(gross).gt(0) && total.abs().gt(turnover.times(CLOSE_ENOUGH));
  return !isExplained && hasRatio ? gross.div(total) : new Exact(1);
}
