// An arena wallet's results, kept as running totals.
import type { Context } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { Exact, sum, ZERO } from "../../../trading/exact.ts";
import type { ArenaBook, Wallet } from "../tables.ts";
import { type Amount, USDC } from "../tokens/catalogue.ts";
import { insertBook, latestBook } from "./queries.ts";

export const EMPTY_BOOK: ArenaBook = { fundedUsd: "0", tokens: {} };

/** A book, and the dollar price of each token at its time. */
export interface Marked {
  book: ArenaBook;
  prices: ReadonlyMap<string, Exact | undefined>;
}

export interface Result {
  pnl: Exact;
  returnPct: Exact;
  winRate: number;
  accountValue: Exact;
}

/** Tokens that only arrive are funding, so a gift to the wallet is no profit. */
export async function enterInBook(
  { db, now }: Context,
  wallet: Wallet,
  { given, received, usdValue = ZERO }: { given?: Amount; received?: Amount; usdValue?: Exact },
): Promise<void> {
  // A sender holds only their own user's lock.
  await lock(db, `arena-book:${wallet.id}`);
  const latest = await latestBook(db, wallet);
  const book = structuredClone(latest?.book ?? EMPTY_BOOK);
  for (const [amount, sign] of [
    [given, -1],
    [received, 1],
  ] as const) {
    if (!amount) continue;
    const { quantity = 0, flowUsd = 0 } = book.tokens[amount.token.mint] ?? {};
    book.tokens[amount.token.mint] = {
      quantity: amount.quantity.times(sign).plus(quantity).toFixed(),
      flowUsd: usdValue.times(-sign).plus(flowUsd).toFixed(),
    };
  }
  if (!given) book.fundedUsd = usdValue.plus(book.fundedUsd).toFixed();
  // A fill is dated to its bar's close, which may be a moment before the entry that precedes it.
  await insertBook(db, wallet, latest && latest.at > now ? latest.at : now, book);
}

/** What the token is worth, and has gained in all. One with no price counts at what it cost. */
function markToken({ book, prices }: Marked, mint: string): { worth: Exact; gain: Exact } {
  const entry = book.tokens[mint];
  if (!entry) return { worth: ZERO, gain: ZERO };
  const flowUsd = new Exact(entry.flowUsd);
  if (Number(entry.quantity) === 0) return { worth: ZERO, gain: flowUsd };
  const worth = prices.get(mint)?.times(entry.quantity) ?? Exact.max(0, flowUsd.neg());
  return { worth, gain: worth.plus(flowUsd) };
}

export function resultBetween(start: Marked, end: Marked): Result {
  const tokens = Object.keys(end.book.tokens).map((mint) => {
    const [before, after] = [markToken(start, mint), markToken(end, mint)];
    return { mint, startWorth: before.worth, worth: after.worth, gain: after.gain.minus(before.gain) };
  });
  const tracked = tokens.filter(({ mint, gain, worth }) => mint !== USDC.mint && !(gain.isZero() && worth.isZero()));
  const pnl = sum(tokens.map(({ gain }) => gain));
  const capital = sum([...tokens.map(({ startWorth }) => startWorth), end.book.fundedUsd]).minus(start.book.fundedUsd);
  return {
    pnl,
    returnPct: capital.gt(0) ? pnl.div(capital).times(100) : ZERO,
    winRate: tracked.filter(({ gain }) => gain.gt(0)).length / (tracked.length || 1),
    accountValue: sum(tokens.map(({ worth }) => worth)),
  };
}
