import { Exact, stored } from "../../../../trading/exact.ts";
import { journalTrade } from "../matching/journal-trade.ts";
import type { Instrument, JournalTrade } from "../statement.ts";

/** A row that holds both ends of a trade. */
export interface Ticket {
  instrument: Instrument;
  long: boolean;
  quantity: string;
  entry: { price: string; timeMs: number };
  exit: { price: string; timeMs: number };
  fees: string;
  /** The broker's figure before fees. Without it, the prices decide. */
  gross?: string;
}

export function ticketTrade({ instrument, long, quantity, entry, exit, fees, gross }: Ticket): JournalTrade {
  const size = new Exact(quantity).abs();
  const move = new Exact(exit.price).minus(entry.price).times(long ? size : size.neg());
  return journalTrade({
    instrument,
    long,
    entries: [{ ...entry, quantity: stored(size) }],
    exits: [{ ...exit, quantity: stored(size) }],
    quantity: size,
    points: move.div(size),
    gross: gross === undefined ? move.times(instrument.pointValue) : new Exact(gross),
    fees: new Exact(fees),
  });
}
