// Rows that hold both ends of a trade.
import { Exact, stored } from "../../exact.ts";
import type { SheetTime } from "../../files/sheet.ts";
import { noteAgreement, noteDifference } from "../report.ts";
import type { ClosedTrade, Fill, Instrument, WholeTrade } from "../statement.ts";
import { lastDigit, type StatedAmounts } from "./amounts.ts";
import { type StatementRow, unsigned } from "./row.ts";

export interface PairEnd {
  price: string;
  time: SheetTime;
  partOf?: string;
}

export interface Pair {
  brokerAccount: string;
  instrument: Instrument;
  long: boolean;
  quantity: string;
  entry: PairEnd;
  exit: PairEnd;
  fees: string;
  /** The broker's P&L, with its sign. It wins over the prices. */
  pnl?: StatedAmounts;
}

function pointsOf({ long, entry, exit }: Pair): Exact {
  return new Exact(exit.price).minus(entry.price).times(long ? 1 : -1);
}

export function grossFromPrices(pair: Pair): Exact {
  return pointsOf(pair).times(unsigned(pair.quantity)).times(pair.instrument.pointValue);
}

function checkedGross<Field extends string>({ source, line }: StatementRow<Field>, pair: Pair): Exact {
  const computed = grossFromPrices(pair);
  const { gross, net, either } = pair.pnl ?? {};
  const stated = net ?? gross ?? either;
  if (!stated) return computed;
  const [asGross, asNet] = [new Exact(stated.amount), new Exact(stated.amount).plus(pair.fees)];
  const isNet = stated === net || (stated === either && asNet.minus(computed).abs().lt(asGross.minus(computed).abs()));
  const theirs = isNet ? asNet : asGross;
  // Average prices are rounded, and show it by their extra decimals.
  const digit = Math.min(lastDigit(pair.entry.price), lastDigit(pair.exit.price));
  const ofPrices = digit < 0.01 ? digit * Math.abs(Number(pair.quantity)) * Number(pair.instrument.pointValue) : 0;
  if (
    theirs
      .minus(computed)
      .abs()
      .lte(0.01 + ofPrices)
  )
    noteAgreement(source.report, "realized_pnl", stated.column);
  else {
    const ours = isNet ? computed.minus(pair.fees) : computed;
    const difference = { line, basis: "the prices give a P&L of", ours, theirs: stated.amount };
    noteDifference(source.report, "realized_pnl", stated.column, "adjusted", difference);
  }
  return theirs;
}

/** The row as two fills, for a file whose rows are parts of larger trades. */
export function pairedFills<Field extends string>(row: StatementRow<Field>, pair: Pair, id?: string): Fill[] {
  const { brokerAccount, instrument, long } = pair;
  const size = unsigned(pair.quantity);
  const [entry, exit] = [pair.entry, pair.exit].map((end, index) =>
    row.fill({ brokerAccount, instrument, ...end, quantity: long === (index === 0) ? size : `-${size}`, id }),
  );
  exit.fee = pair.fees;
  const gap = checkedGross(row, pair).minus(grossFromPrices(pair));
  const sale = long ? exit : entry;
  if (!gap.isZero()) sale.value = gap.plus(new Exact(size).times(sale.price).times(instrument.pointValue)).toString();
  return [entry, exit];
}

/** What tells one such row from another. Stored trades are found by it, so it never changes. */
export function identityOf({ brokerAccount, instrument, long, quantity, entry, exit }: Pair): string {
  const amounts = [quantity, entry.price, exit.price].map((amount) => new Exact(amount));
  return [brokerAccount, instrument.symbol, long, entry.time.wallMs, exit.time.wallMs, ...amounts].join("|");
}

/** The row as a trade of its own. Pass `gross` for a P&L that the prices cannot check. */
export function wholeTrade<Field extends string>(
  row: StatementRow<Field>,
  pair: Pair,
  gross = checkedGross(row, pair),
): WholeTrade {
  const { brokerAccount, instrument, long, entry, exit, fees } = pair;
  const quantity = stored(new Exact(pair.quantity).abs());
  const trade: ClosedTrade = {
    instrument,
    long,
    entries: [{ price: entry.price, quantity, timeMs: entry.time.timeMs }],
    exits: [{ price: exit.price, quantity, timeMs: exit.time.timeMs }],
    quantity,
    points: stored(pointsOf(pair)),
    gross: stored(gross),
    fees: stored(new Exact(fees)),
  };
  const { symbol, currency } = instrument;
  return { identity: identityOf(pair), brokerAccount, symbol, currency, netPnl: stored(gross.minus(fees)), trade };
}
