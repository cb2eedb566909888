// An account's history holds more than trades: expiries, splits, changes of ticker and transfers. Brokers spread one
// such event over several rows, which are gathered here and joined once the whole file has been read.
import { DAY_MS } from "../../bars.ts";
import { Exact, stored, sum } from "../../exact.ts";
import type { SheetTime } from "../../files/sheet.ts";
import { shortName } from "../report.ts";
import type { Conversion, Fill, Instrument, Statement } from "../statement.ts";
import { isBondSymbol } from "./amounts.ts";
import { type StatementRow, unsigned } from "./row.ts";
import type { Shape, Source } from "./source.ts";

export interface Event {
  brokerAccount?: string;
  instrument: Instrument;
  time: SheetTime;
}

/** The old or the new shares of a split, a merger or a change of ticker. */
export interface Leg extends Event {
  /** Signed. */
  quantity: string;
  /** By default, a negative quantity marks the old shares. */
  isOld?: boolean;
  /** Whether it may stand alone, as the shares that a split adds. */
  isSplit: boolean;
  /** The ratio of a split, where the file states it. */
  terms?: Conversion;
  /** Equal for the legs of one event, where the file shows that. */
  group?: string;
}

type PlacedLeg = Leg & { fill: Fill; isOld: boolean; warn(message: string): void };
type Settlement = { removals: Fill[]; cash: Fill[]; amounts: string[] };

function dayKey({ brokerAccount = "", time }: Event): string {
  return `${brokerAccount}|${Math.floor(time.wallMs / DAY_MS)}`;
}

export class Activity<Field extends string> {
  readonly #fills: Fill[] = [];
  readonly #legs = new Map<string, PlacedLeg[]>();
  readonly #settlements = new Map<string, Settlement>();

  add(...fills: Fill[]): void {
    this.#fills.push(...fills);
  }

  /** An option expires, or is assigned or exercised; or a bond is repaid. It closes at zero unless `settle` pays for it. */
  remove(row: StatementRow<Field>, event: Event, quantity: string, fee?: string): void {
    const fill = removal(row, event, quantity, fee);
    this.#settlementOf(event).removals.push(fill);
    this.add(fill);
  }

  /** The cash for what is removed on the same day. With a `quantity` it needs no row of removal. */
  settle(row: StatementRow<Field>, event: Event, amount: string, quantity = "0", fee?: string): void {
    const fill = removal(row, event, quantity, fee);
    const settlement = this.#settlementOf(event);
    settlement.cash.push(fill);
    settlement.amounts.push(unsigned(amount));
  }

  convert(row: StatementRow<Field>, leg: Leg): void {
    const { brokerAccount, instrument, time, quantity } = leg;
    const fill = row.fill({ brokerAccount, instrument, time, quantity, price: "0", converts: leg.terms ?? {} });
    const legs = this.#legs.get(dayKey(leg)) ?? [];
    legs.push({ ...leg, fill, isOld: leg.isOld ?? quantity.startsWith("-"), warn: (message) => row.warn(message) });
    this.#legs.set(dayKey(leg), legs);
  }

  /**
   * A row that moves shares and is none of the above. With a price it may be a trade under a name that is not known
   * here, which stops the import. Without one it is a transfer or the like.
   */
  unknown(row: StatementRow<Field>, field: Field, kind: string, isPriced: boolean): void {
    if (isPriced)
      row.fail(field, "is not a kind of row that is known here; if it is a trade, change it to a buy or a sell");
    row.skip(kind);
    const what = `${shortName(row.sheet.text(row.raw, "symbol"))} came or went with no trade (${shortName(kind).toLowerCase()})`;
    row.source.warn(`${what}. Such a row opens and closes no position here.`);
  }

  /** Every fill and event in the file's order, once all rows have been given. */
  finish(source: Source): Fill[] {
    const events = [...this.#settlements.values()].flatMap((settlement) => settled(settlement, source));
    const traded = new Set(this.#fills.map(({ instrument }) => instrument.symbol));
    const conversions = [...this.#legs.values()].flatMap((legs) => joinLegs(legs, traded));
    return this.#fills.concat(events, conversions).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  }

  #settlementOf(event: Event): Settlement {
    const key = `${dayKey(event)}|${event.instrument.symbol}`;
    const settlement = this.#settlements.get(key) ?? { removals: [], cash: [], amounts: [] };
    this.#settlements.set(key, settlement);
    return settlement;
  }
}

/** Reads a history that is one table, newest first, a row at a time. */
export function readActivity<Field extends string>(
  source: Source,
  shape: Shape<Field>,
  readRow: (row: StatementRow<Field>, activity: Activity<Field>) => void,
): Statement | undefined {
  const rows = source.rows(shape);
  if (!rows) return undefined;
  const activity = new Activity<Field>();
  for (const row of rows) readRow(row, activity);
  return { fills: activity.finish(source), newestFirst: true };
}

function removal<Field extends string>(row: StatementRow<Field>, event: Event, quantity: string, fee?: string): Fill {
  return row.fill({ ...event, quantity: `-${unsigned(quantity)}`, price: "0", fee, closes: true, removes: true });
}

/** Prices the removals by the cash paid for them. Returns any fills that this adds. */
function settled({ removals, cash, amounts }: Settlement, source: Source): Fill[] {
  if (cash.length === 0) return [];
  const added = removals.length > 0 ? [] : cash.filter((fill) => Number(fill.quantity) !== 0);
  const fills = [...removals, ...added];
  if (fills.length === 0) {
    source.warn(
      `Line ${cash[0].line}: the cash for ${cash[0].instrument.symbol} matches no removal, and was left out.`,
    );
    return [];
  }
  payFor(fills, sum(amounts).toString());
  if (removals.length > 0) removals[0].fee = sum([removals[0].fee, ...cash.map((fill) => fill.fee)]).toString();
  return added;
}

/** Prices fills that closed at nothing by the cash that was paid for all of them. */
export function payFor(fills: Fill[], cash: string): void {
  const each = new Exact(cash).div(sum(fills.map((fill) => unsigned(fill.quantity))));
  for (const fill of fills) {
    const { symbol, pointValue } = fill.instrument;
    fill.price = stored(each.div(isBondSymbol(symbol) ? 0.01 : pointValue));
    fill.value = stored(each.times(unsigned(fill.quantity)));
  }
}

/** Joins one day's old and new shares: by the file's own grouping, then by symbol, then a last pair by itself. */
function joinLegs(legs: PlacedLeg[], traded: Set<string>): Fill[] {
  const fills: Fill[] = [];
  const free = new Set(legs);
  const keys: ((leg: PlacedLeg) => string | undefined)[] = [
    (leg): string => leg.instrument.symbol,
    (leg): string | undefined => leg.group,
    ({ instrument: { option } }): string =>
      option ? `${option.expiration}|${option.right}|${option.strike}` : "shares",
    (): string => "any",
  ];
  for (const keyOf of keys) {
    const groups = new Map<string | undefined, PlacedLeg[]>();
    for (const leg of free) (groups.get(keyOf(leg)) ?? groups.set(keyOf(leg), []).get(keyOf(leg)))?.push(leg);
    groups.delete(undefined);
    for (const group of groups.values()) {
      const [old, fresh] = [true, false].map((isOld) => group.filter((leg) => leg.isOld === isOld));
      const isOneEach = [old, fresh].every((side) => new Set(side.map((leg) => leg.instrument.symbol)).size === 1);
      if (!isOneEach || old[0].instrument.assetType !== fresh[0].instrument.assetType) continue;
      fills.push(conversion(old, fresh, traded));
      for (const leg of group) free.delete(leg);
    }
  }
  const split = new Set<string>();
  for (const leg of free) {
    // A stated ratio is the whole split, however many rows repeat it.
    if (leg.terms && split.has(leg.instrument.symbol)) continue;
    if (leg.terms) split.add(leg.instrument.symbol);
    if (leg.isSplit && !isBondSymbol(leg.instrument.symbol)) fills.push(leg.fill);
    else
      leg.warn(
        `the change to ${leg.instrument.symbol} has no matching row of old or new shares, and was not followed.`,
      );
  }
  return fills;
}

function conversion(old: PlacedLeg[], fresh: PlacedLeg[], traded: Set<string>): Fill {
  const [from, to] = [old, fresh].map((side) => sum(side.map((leg) => unsigned(leg.quantity))).toString());
  const into = fresh[0].instrument;
  // After a reverse split, brokers name the old shares by their CUSIP.
  const isUnnamed = isBondSymbol(old[0].instrument.symbol) && !traded.has(old[0].instrument.symbol);
  const instrument = isUnnamed ? into : old[0].instrument;
  const converts = instrument.symbol === into.symbol ? { from, to } : { from, to, into };
  return { ...old[0].fill, instrument, quantity: new Exact(to).minus(from).toString(), converts };
}

/** Adds a change of ticker wherever one security, known by its id, is traded under a new symbol. */
export function withTickerChanges(fills: Fill[], securityIds: Map<Fill, string>): Fill[] {
  const latest = new Map<string, Fill>();
  const changes: Fill[] = [];
  for (const [fill, id] of [...securityIds].sort(([a], [b]) => a.timeMs - b.timeMs)) {
    const before = latest.get(`${fill.brokerAccount}|${id}`);
    latest.set(`${fill.brokerAccount}|${id}`, fill);
    if (id === "" || !before || before.instrument.symbol === fill.instrument.symbol) continue;
    if (before.instrument.currency !== fill.instrument.currency) continue;
    const { brokerAccount, timeMs, wallMs, line, instrument: into } = fill;
    const nothing = { quantity: "0", price: "0", fee: "0" };
    const converts = { from: "1", to: "1", into };
    changes.push({ brokerAccount, instrument: before.instrument, timeMs, wallMs, ...nothing, converts, line });
  }
  return fills.concat(changes);
}
