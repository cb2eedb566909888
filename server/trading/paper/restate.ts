// Keeps a paper run's stored state on the same scale as the bars that it is about to step.
import { Failure } from "../../runtime/failure.ts";
import { firstIndexFrom, opensMs } from "../bars.ts";
import { instrumentOf } from "../instruments/instrument.ts";
import type { Listing } from "../market/listing.ts";
import { latestUnitValue, ownValuation } from "../market/rates.ts";
import { ratioOf, type Split } from "../market/splits.ts";
import type { Position, SimulationState } from "../simulator/state.ts";
import type { MarketData, Valuation } from "../strategy/evaluator.ts";
import type { PaperRun } from "./tables.ts";

function resized(position: Position, factor: number): Position {
  const { quantity, openQuantity, exits } = position;
  return {
    ...position,
    quantity: quantity * factor,
    openQuantity: openQuantity * factor,
    exits: exits.map((exit) => ({ ...exit, quantity: exit.quantity * factor })),
  };
}

function afterSplit(position: Position, ratio: number, trailsByPrice: boolean): Position {
  const { entryPrice, stop, targets, trail, exits, ...rest } = resized(position, ratio);
  return {
    ...rest,
    entryPrice: entryPrice / ratio,
    stop: stop === null ? null : stop / ratio,
    targets: targets.map((target) => ({ ...target, price: target.price / ratio })),
    exits: exits.map((exit) => ({ ...exit, price: exit.price / ratio })),
    trail: trail && {
      distance: trailsByPrice ? trail.distance / ratio : trail.distance,
      activatesAt: trail.activatesAt / ratio,
      stop: trail.stop === null ? null : trail.stop / ratio,
    },
  };
}

function followSplit(
  { strategy }: PaperRun,
  state: SimulationState,
  { bars }: MarketData,
  split: Split,
): SimulationState {
  const ratio = ratioOf(split);
  const trailsByPrice = strategy.protection?.trailing?.distance.kind === "price";
  const isBefore = ({ entryMs }: Position): boolean => {
    const index = firstIndexFrom(bars, entryMs);
    return (bars.time[index] === entryMs ? opensMs(bars, index) : entryMs) < split.atMs;
  };
  const newest = state.positions.at(-1);
  const divisor = !newest || isBefore(newest) ? ratio : 1;
  const { lastEntry, lastExit } = state;
  return {
    ...state,
    positions: state.positions.map((held) => (isBefore(held) ? afterSplit(held, ratio, trailsByPrice) : held)),
    lastEntry: lastEntry && { ...lastEntry, price: lastEntry.price / divisor },
    lastExit: lastExit && { ...lastExit, price: lastExit.price / divisor },
    splits: [...(state.splits ?? []), split.id],
  };
}

/** A position from before point values were known was sized as if a point were a dollar. It keeps its stake. */
function withPointValue(position: Position, valuation: Valuation): Position {
  if (position.marginPerPoint !== undefined) return position;
  const unitValue = latestUnitValue(valuation, position.entryPrice);
  return { ...resized(position, 1 / unitValue), marginPerPoint: unitValue };
}

/** A run keeps the currency that it began in. `splits` are those that the bars are restated for. */
export function restate(
  run: PaperRun,
  loaded: MarketData,
  listing: Listing,
  splits: readonly Split[],
): { state: SimulationState; data: MarketData } {
  const own = ownValuation(listing);
  const valuation = run.state.currency === own.currency ? own : (loaded.valuation ?? own);
  const { currency = valuation.currency, positions } = run.state;
  if (currency !== valuation.currency)
    throw new Failure("conflict", `The market has no rate from ${own.currency} to ${currency} for the latest bars.`);
  const data = { ...loaded, valuation };
  const start: SimulationState = {
    ...run.state,
    currency,
    positions: positions.map((held) => withPointValue(held, valuation)),
  };
  const unseen = splits.filter(({ id }) => !start.splits?.includes(id));
  return { data, state: unseen.reduce((state, split) => followSplit(run, state, data, split), start) };
}

/** For closing a run whose market cannot be read: each point is worth what it was at the entry. */
export function strandedValuation(run: PaperRun): Valuation {
  const own = ownValuation(run);
  const [{ marginPerPoint } = { marginPerPoint: undefined }] = run.state.positions;
  if (marginPerPoint !== undefined && run.state.currency === own.currency) return own;
  const currency = run.state.currency ?? instrumentOf(run).currency;
  return { pointValue: marginPerPoint ?? 1, marginRate: 1, currency };
}
