import { DAY_MS } from "../../../../trading/bars.ts";
import { Exact, stored, sum, ZERO } from "../../../../trading/exact.ts";
import type { JournalTrade, OpenPosition } from "../statement.ts";
import { journalTrade, type Leg } from "./journal-trade.ts";
import type { Matched, Part, RoundTrip } from "./round-trips.ts";

type OpenTrip = NonNullable<Matched["open"]>;

const HALF_A_CENT = 0.005;
/** 16:00 in New York in winter, and after the close in summer. */
const EXPIRY_HOUR_UTC = 21;

export function firstFill(trip: RoundTrip): Part["fill"] {
  return (trip.entries[0] ?? trip.exits[0]).fill;
}

/** Values a closed round trip from its prices, unless the broker's own P&L says otherwise. */
export function closedTrade(trip: RoundTrip): JournalTrade {
  const { instrument } = firstFill(trip);
  const quantity = sum(trip.exits.map((part) => part.quantity));
  const fees = sum([...trip.entries, ...trip.exits].map((part) => part.fee));
  const rise = cost(trip.exits).minus(cost(trip.entries));
  const move = trip.long ? rise : rise.neg();
  const computed = move.times(instrument.pointValue);
  const reported = brokersGross(trip.exits, fees);
  const gross =
    reported && (trip.predatesFiles || reported.minus(computed).abs().gte(HALF_A_CENT)) ? reported : computed;
  const { rate } = trip.exits[trip.exits.length - 1].fill;
  return journalTrade({
    instrument,
    long: trip.long,
    entries: legs(trip.entries),
    exits: legs(trip.exits),
    quantity,
    points: trip.predatesFiles ? undefined : move.div(quantity),
    gross: rate ? gross.times(rate) : gross,
    fees: rate ? fees.times(rate) : fees,
  });
}

/** Closes an option at zero once the account has fills from after its expiry and none of them closed it. */
export function expire(open: OpenTrip, latestFillMs: number): RoundTrip | undefined {
  const fill = firstFill(open);
  if (!fill.instrument.option) return undefined;
  const dayMs = Date.parse(fill.instrument.option.expiration);
  const timeMs = dayMs + EXPIRY_HOUR_UTC * 3_600_000;
  if (latestFillMs < timeMs + DAY_MS / 2 || fill.timeMs > timeMs) return undefined;
  const expiry = { ...fill, timeMs, price: "0", partOf: undefined, realized: undefined };
  return { ...open, exits: [...open.exits, { fill: expiry, quantity: open.quantity.toString(), fee: "0" }] };
}

export function openPosition(open: OpenTrip): OpenPosition {
  const { brokerAccount, instrument, timeMs } = firstFill(open);
  return {
    brokerAccount,
    symbol: instrument.contract ?? instrument.symbol,
    quantity: stored(open.long ? open.quantity : open.quantity.neg()),
    averagePrice: stored(cost(open.entries).div(sum(open.entries.map((part) => part.quantity)))),
    openedAtMs: timeMs,
  };
}

function cost(parts: Part[]): Exact {
  return sum(parts.map((part) => new Exact(part.quantity).times(part.fill.price)));
}

function brokersGross(exits: Part[], fees: Exact): Exact | undefined {
  let total = ZERO;
  let afterFees = false;
  for (const { fill } of exits) {
    if (!fill.realized) return undefined;
    afterFees = "net" in fill.realized;
    total = total.plus("net" in fill.realized ? fill.realized.net : fill.realized.gross);
  }
  return afterFees ? total.plus(fees) : total;
}

function legs(parts: Part[]): Leg[] {
  const joined: Leg[] = [];
  for (const [index, { fill, quantity }] of parts.entries()) {
    const last = fill.partOf !== undefined && fill.partOf === parts[index - 1]?.fill.partOf ? joined.at(-1) : undefined;
    if (last) last.quantity = stored(new Exact(last.quantity).plus(quantity));
    else joined.push({ price: fill.price, quantity, timeMs: fill.timeMs });
  }
  return joined;
}
