import { DAY_MS } from "../../bars.ts";
import { Exact, stored, sum, ZERO } from "../../exact.ts";
import {
  firstInFirstOut,
  maySpanDays,
  partialExits,
  type ValuedExecution,
  type ValuedTrade,
} from "../partial-exits.ts";
import type { ClosedTrade, Execution, OpenPosition } from "../statement.ts";
import type { KnownFill } from "./history.ts";
import type { OpenTrip, Part, RoundTrip } from "./round-trips.ts";

/** A trade's net P&L by our figures and by the broker's, in the instrument's currency. */
export interface Comparison {
  ours: Exact;
  theirs: Exact;
  isAgreed: boolean;
}

/** Below this, the broker's P&L is ours with fewer decimals. */
const SMALLEST_GAP = 0.00001;
/** 16:00 in New York in winter, and after the close in summer. */
const EXPIRY_HOUR_UTC = 21;

export function firstFill(trip: RoundTrip): KnownFill {
  return (trip.entries[0] ?? trip.exits[0]).fill;
}

/** Values a closed round trip from its fills, unless the broker's own P&L says otherwise. */
export function closedTrade(trip: RoundTrip, compare: (comparison: Comparison) => void): ClosedTrade {
  const { instrument, long, entries, exits } = trip;
  const parts = [...entries, ...exits];
  const quantity = sum(exits.map((part) => sharesNow(trip, part)));
  const fees = sum(parts.map((part) => part.fee));
  const gain = (total: (side: Part[]) => Exact): Exact =>
    long ? total(exits).minus(total(entries)) : total(entries).minus(total(exits));
  const move = gain(cost);
  const isPlain = !trip.scale && parts.every(({ fill }) => fill.value === undefined);
  const computed = isPlain
    ? move.times(instrument.pointValue)
    : gain((side) => sum(side.map((part) => worth(trip, part))));
  const reported = brokersGross(trip, computed, fees);
  const gap = reported?.minus(computed).abs() ?? ZERO;
  if (reported && !trip.predatesFiles && !exits[0].fill.realized?.isFinal) {
    // Each fill's figures may be rounded to the cent.
    compare({ ours: computed.minus(fees), theirs: reported.minus(fees), isAgreed: gap.lte(0.01 * parts.length) });
  }
  const rate = exits[exits.length - 1].fill.rate;
  const inAccount = (amount: Exact): Exact => (rate ? amount.times(rate) : amount);
  const gross = inAccount(reported && (trip.predatesFiles || gap.gte(SMALLEST_GAP)) ? reported : computed);
  const trade: ClosedTrade = {
    instrument,
    long,
    entries: executions(trip, entries),
    exits: executions(trip, exits),
    quantity: stored(quantity),
    points: trip.predatesFiles ? undefined : stored(move.div(quantity)),
    gross: stored(gross),
    fees: stored(inAccount(fees)),
  };
  if (maySpanDays(exits.map(({ fill }) => fill.timeMs))) {
    trade.partialExits = partialExits({ ...valuedSides(trip), gross, fees: inAccount(fees) });
  }
  return trade;
}

/** In the account's currency. */
function valuedSides(trip: RoundTrip): Omit<ValuedTrade, "gross" | "fees"> {
  const rate = trip.exits.at(-1)?.fill.rate ?? 1;
  const valued = (part: Part): ValuedExecution => {
    const { gross, net } = part.fill.realized ?? {};
    const [realizedGross, realizedNet] = [gross, net].map((pnl) => pnl && new Exact(pnl).times(rate).toString());
    return {
      timeMs: part.fill.timeMs,
      quantity: new Exact(sharesNow(trip, part)),
      value: worth(trip, part).times(rate),
      fee: new Exact(part.fee).times(rate),
      realized: { gross: realizedGross, net: realizedNet },
    };
  };
  return { long: trip.long, entries: trip.entries.map(valued), exits: trip.exits.map(valued) };
}

/** Closes an option at zero once the account has fills from after its expiry and none of them closed it. */
export function expire(open: OpenTrip, latestFillMs: number): RoundTrip | undefined {
  const fill = firstFill(open);
  if (!open.instrument.option) return undefined;
  const timeMs = Date.parse(open.instrument.option.expiration) + EXPIRY_HOUR_UTC * 3_600_000;
  if (latestFillMs < timeMs + DAY_MS / 2 || fill.timeMs > timeMs) return undefined;
  const expiry = { ...fill, timeMs, price: "0", value: undefined, partOf: undefined, realized: undefined };
  const part = { fill: expiry, quantity: open.held.toString(), fee: "0", scale: open.scale };
  return { ...open, exits: [...open.exits, part] };
}

export function openPosition(open: OpenTrip, inFile: boolean): OpenPosition {
  const { brokerAccount, timeMs } = firstFill(open);
  const results = open.exits.length > 0 ? firstInFirstOut(valuedSides(open)) : [];
  return {
    brokerAccount,
    symbol: open.instrument.contract ?? open.instrument.symbol,
    quantity: stored(open.long ? open.held : open.held.neg()),
    averagePrice: stored(cost(open.entries).div(sum(open.entries.map((part) => sharesNow(open, part))))),
    openedAtMs: timeMs,
    realizedPnl: stored(sum(results.map(({ gross, fees }) => gross.minus(fees)))),
    inFile,
  };
}

/** A part's size after the splits that followed it. */
function sharesNow(trip: RoundTrip, { quantity, scale }: Part): string {
  return trip.scale
    ? trip.scale
        .times(quantity)
        .div(scale ?? 1)
        .toDecimalPlaces(12)
        .toString()
    : quantity;
}

function cost(parts: Part[]): Exact {
  return sum(parts.map((part) => new Exact(part.quantity).times(part.fill.price)));
}

/** In money, before fees. */
function worth(trip: RoundTrip, { fill, quantity }: Part): Exact {
  if (fill.value !== undefined) return new Exact(fill.value).times(quantity).div(fill.quantity.replace(/^-/, ""));
  return new Exact(quantity).times(fill.price).times((trip.scale ? fill : trip).instrument.pointValue);
}

/** Undefined unless the broker gives a P&L for every exit. */
function brokersGross({ exits, predatesFiles }: RoundTrip, computed: Exact, fees: Exact): Exact | undefined {
  const figures = exits.map(({ fill: { realized } }) => realized?.net ?? realized?.gross ?? realized?.either);
  if (figures.includes(undefined)) return undefined;
  const total = sum(figures);
  const { net, gross } = exits[exits.length - 1].fill.realized ?? {};
  if (net !== undefined) return total.plus(fees);
  if (gross !== undefined || predatesFiles) return total;
  const readings = [total, total.plus(fees), total.plus(sum(exits.map((part) => part.fee)))];
  return readings.reduce((best, next) => (next.minus(computed).abs().lt(best.minus(computed).abs()) ? next : best));
}

function executions(trip: RoundTrip, parts: Part[]): Execution[] {
  const joined: Execution[] = [];
  for (const [index, part] of parts.entries()) {
    const { fill } = part;
    const quantity = sharesNow(trip, part);
    const last = fill.partOf !== undefined && fill.partOf === parts[index - 1]?.fill.partOf ? joined.at(-1) : undefined;
    const price = trip.scale ? stored(new Exact(fill.price).times(part.scale ?? 1).div(trip.scale)) : fill.price;
    if (last) last.quantity = stored(new Exact(last.quantity).plus(quantity));
    else joined.push({ price, quantity, timeMs: fill.timeMs });
  }
  return joined;
}
