import { setImmediate as nextTurn } from "node:timers/promises";
import type { Context } from "../../runtime/context.ts";
import type { Exact } from "../exact.ts";
import type { Account, Fill, Order, Position, PositionFill } from "./tables.ts";
import type { Terms } from "./terms.ts";
import type { OrderEvent, Venue } from "./venue.ts";

const TURN_MS = 10;
const UNFINISHED: readonly Order["status"][] = ["draft", "paused", "open"];

export function isUnfinished({ status }: Order): boolean {
  return UNFINISHED.includes(status);
}

/** A child that is as large as its parent, and that its fellow legs cancel. */
export function isBracketLeg({ parent_id, oco_id }: Order): boolean {
  return parent_id !== null && oco_id !== null;
}

/** What has to be written back. */
export interface Changes {
  orders: Set<Order>;
  positions: Set<Position>;
  fills: Fill[];
  positionFills: PositionFill[];
}

/**
 * One account's unfinished orders and open positions, locked and in memory. The exchange's rules change it here, and
 * it is written back in one statement. `withBook` gives one.
 */
export class Book {
  readonly venue: Venue;
  readonly account: Account;
  readonly changes: Changes = { orders: new Set(), positions: new Set(), fills: [], positionFills: [] };
  /** The custody's own memory of the account's ledger balances, by asset. */
  balances: Map<string, Exact> | undefined;
  /** While the book catches up, its `now` is the time of what is happening. */
  context: Context;
  /** The earliest time at which something may happen to it. */
  dueMs = Number.POSITIVE_INFINITY;
  /** Oldest first. It also holds the parents of unfinished orders, and what has finished since it was loaded. */
  readonly #orders: Map<string, Order>;
  readonly #positions: Map<string, Position>;
  #effects: OrderEvent[] | undefined;
  #turnBeganMs: number = performance.now();

  constructor(context: Context, venue: Venue, account: Account, orders: Order[], positions: Position[]) {
    this.context = context;
    this.venue = venue;
    this.account = account;
    this.#orders = new Map(orders.map((order) => [order.id, order]));
    this.#positions = new Map(positions.map((position) => [position.asset, position]));
  }

  get now(): Date {
    return this.context.now;
  }

  get terms(): Terms {
    return { ...this.venue.defaults, ...this.account.terms };
  }

  /** The unfinished ones, oldest first. */
  get orders(): Order[] {
    return [...this.#orders.values()].filter(isUnfinished);
  }

  /** Pending and open ones. */
  get positions(): Position[] {
    return [...this.#positions.values()];
  }

  order(id: string | null): Order | undefined {
    return id === null ? undefined : this.#orders.get(id);
  }

  childrenOf(parent: Order): Order[] {
    return this.orders.filter((order) => order.parent_id === parent.id);
  }

  /** The unfinished ones that are neither this order nor cancelled by it. */
  apartFrom(order: Order): Order[] {
    return this.orders.filter(({ id, oco_id }) => id !== order.id && (oco_id === null || oco_id !== order.oco_id));
  }

  positionIn(asset: string): Position | undefined {
    return this.#positions.get(asset);
  }

  /** Negative when short. */
  quantityIn(asset: string): string {
    return this.#positions.get(asset)?.quantity ?? "0";
  }

  /** Also takes in an order that is new, or was read from the database. */
  changeOrder(order: Order, changes: Partial<Order> = {}): Order {
    this.#orders.set(order.id, order);
    this.changes.orders.add(order);
    return Object.assign(order, { updated_at: this.now }, changes);
  }

  changePosition(position: Position, changes: Partial<Position> = {}): Position {
    Object.assign(position, { updated_at: this.now }, changes);
    this.changes.positions.add(position);
    if (position.status === "closed") this.#positions.delete(position.asset);
    else this.#positions.set(position.asset, position);
    return position;
  }

  wakeBy(timeMs: number): void {
    this.dueMs = Math.min(this.dueMs, timeMs);
  }

  /** A thousand orders may change with no call to the database, and other users' requests must not wait for that. */
  async giveWay(): Promise<void> {
    if (performance.now() - this.#turnBeganMs < TURN_MS) return;
    await nextTurn();
    this.#turnBeganMs = performance.now();
  }

  async tell(event: OrderEvent): Promise<void> {
    await this.giveWay();
    if (this.#effects) this.#effects.push(event);
    else await this.venue.onEvent?.(this, event);
  }

  /** Tells of `cause` once `work` has finished it, and only then of what it led to. */
  async tellFirst(cause: OrderEvent, work: () => Promise<void>): Promise<void> {
    const events = [cause];
    this.#effects = events;
    await work();
    this.#effects = undefined;
    for (const event of events) await this.tell(event);
  }
}
