// An arena wallet's running totals after each movement, so that any timeframe's result needs two rows.
import type { Context } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { type Exact, ZERO } from "../../../trading/exact.ts";
import { addFlow, type Flow, NO_TOTALS } from "../../../trading/exchange/performance.ts";
import type { Wallet } from "../tables.ts";
import type { Amount } from "../tokens/catalogue.ts";
import { insertBook, latestBook } from "./queries.ts";

function sideOf(amount: Amount | undefined): Flow["given"] {
  return amount && { asset: amount.token.mint, quantity: amount.quantity };
}

export async function enterInBook(
  { db, now }: Context,
  wallet: Wallet,
  { given, received, usdValue = ZERO }: { given?: Amount; received?: Amount; usdValue?: Exact },
): Promise<void> {
  // A sender holds only their own user's lock.
  await lock(db, `arena-book:${wallet.id}`);
  const latest = await latestBook(db, wallet);
  const flow = { given: sideOf(given), received: sideOf(received), valueUsd: usdValue };
  // A fill is dated to its bar's close, which may be a moment before the entry that precedes it.
  await insertBook(db, wallet, latest && latest.at > now ? latest.at : now, addFlow(latest?.book ?? NO_TOTALS, flow));
}
