// An account as a whole: its terms, and what it is worth.
import { Exact } from "../exact.ts";
import type { Book } from "./book.ts";
import { unitCostOf } from "./execute.ts";
import { adopt, pricingOf } from "./pricing.ts";
import type { Terms } from "./terms.ts";

/** New terms apply to the orders that already rest. Those that the new cash cannot cover are rejected as they fill. */
export async function setTerms(book: Book, changes: Partial<Terms>): Promise<void> {
  const { cash } = changes;
  if (cash !== undefined) await book.venue.custody.setCash(book, cash === null ? null : new Exact(cash));
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  book.account.terms = { ...book.account.terms, ...Object.fromEntries(given) };
  // The timer chose its time under the old terms.
  if (book.orders.length > 0) book.wakeBy(book.now.getTime() + 1);
  if (book.terms.cash === null) return;
  for (const position of book.positions) await adopt(book, position);
  for (const order of book.orders.filter(({ status }) => status === "open")) {
    const unit_cost_usd = order.unit_cost_usd ?? (await unitCostOf(book, order, await pricingOf(book.context, order)));
    book.changeOrder(order, { unit_cost_usd, updated_at: order.updated_at });
  }
}
