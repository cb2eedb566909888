// What an API tells the exchange about itself. The exchange holds the rules; a venue picks among them.
import type { Db } from "../../runtime/database/schema.ts";
import type { Exact } from "../exact.ts";
import type { AssetType } from "../instruments/instrument.ts";
import type { Listing } from "../market/listing.ts";
import type { Book } from "./book.ts";
import type { EndReason, Fill, Order, Product } from "./tables.ts";
import type { Terms } from "./terms.ts";

/** Why an order ends unfilled. */
export interface Ending {
  reason: EndReason;
  note: string;
  /** For want of cash or of shares: how much, in dollars or in units. */
  shortfall?: { needed: Exact; available: Exact; position?: Exact };
  /** The open order that stood in its way. */
  against?: Order;
}

/** A fill that has yet to be paid for. */
export interface Deal {
  order: Order;
  fill: Fill;
  /** What it adds to the cash, in the fill's currency and after its fee. */
  cashChange: Exact;
  /** The buying power that its opening part takes, and that its closing part gives back. */
  openingCost: Exact;
  closingRelease: Exact;
}

export interface Funds {
  cash: Exact;
  equity: Exact;
  /** Cash that open orders have reserved. It is part of `cash`. */
  held: Exact;
  /** Profits that could not be converted, by currency. They are not part of `equity`. */
  otherBalances: Map<string, Exact>;
}

/** Where an account's money is, and how it pays. */
export interface Custody {
  /** The asset that is this account's cash, and so never a position. */
  cashAsset?: string;
  /** For an account that cannot sell short: how much it has of an asset, in a position or not. */
  balanceOf?(book: Book, asset: string): Promise<Exact>;
  /** Asked when an order goes live. */
  admit?(book: Book, order: Order): Promise<Ending | undefined>;
  /** Moves the money, or moves nothing and says why. */
  settle(book: Book, deal: Deal): Promise<Ending | { reference: string | null }>;
  /** Called after each round of changes to the book. */
  reserve?(book: Book): Promise<void>;
  /** Null turns the cash check off, and leaves the balance. */
  setCash(book: Book, amountUsd: Exact | null): Promise<void>;
  fundsOf(book: Book): Promise<Funds>;
  /** For an account that holds assets outside positions: which accounts hold this symbol so, and how they follow. */
  splits?: {
    holdersOf(db: Db, listing: Listing): Promise<string[]>;
    /** `gains` is what the split has added to the position in each asset. */
    follow(book: Book, listing: Listing, ratio: Exact, gains: ReadonlyMap<string, Exact>): Promise<void>;
  };
}

export type OrderEvent =
  /** `opened`: it went live. `released`: it was queued, and its market opened. `ended`: it will fill no more. */
  { kind: "opened" | "released" | "ended"; order: Order } | { kind: "fill"; order: Order; fill: Fill };

/** A change to an account that no order made. An amount is negative for what left it. */
export type Adjustment = { kind: "cash"; amountUsd: Exact } | { kind: "split"; product: Product; shares: Exact };

export interface Venue {
  api: string;
  defaults: Terms;
  custody: Custody;
  /** Whether an order is rejected while its symbol has no price, even if it could wait for one. */
  needsPrice?: boolean;
  /** Whether an order is cancelled when its symbol's prices come to have another source. */
  keepsSource?: boolean;
  /** Whether a buy reserves its position before it fills, and a sell ends with its position. */
  tiesOrdersToPositions?: boolean;
  /** Whether an order that is not let in throws `Refused`, where the default is to keep it as rejected. */
  refusesOutright?: boolean;
  /** How users know a product. Default: by its symbol and its instrument. */
  nameOf?(product: Product): { symbol: string; assetType: AssetType };
  /** For the journal, where that is not the default: who traded, and what closed the position. */
  describeTrade?(book: Book, thesis: string | null, closedBy: Order | undefined): string;
  /** Told of each change as it happens, with the book at that time. */
  onEvent?(book: Book, event: OrderEvent): Promise<void>;
  onAdjustment?(book: Book, adjustment: Adjustment): void;
  /** Called once the book is written, to write what the events left to be done. */
  afterSave?(book: Book): Promise<void>;
}

const venues: Map<string, Venue> = new Map();

/** An API calls it once, as its module loads. Timers and `/platform` then find the venue by name. */
export function defineVenue(venue: Venue): Venue {
  venues.set(venue.api, venue);
  return venue;
}

export function findVenue(api: string): Venue | undefined {
  return venues.get(api);
}

export function venueNames(): string[] {
  return [...venues.keys()];
}
