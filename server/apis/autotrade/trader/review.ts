// One timer for each active auto-trader. It wakes on the next bar with a signal, and at each UTC midnight.
import type { Context } from "../../../runtime/context.ts";
import { setTimer, type Timer } from "../../../runtime/time/timers.ts";
import { DAY_MS, MINUTE_MS } from "../../../trading/bars.ts";
import { nextStepMs } from "../../../trading/market/hours.ts";
import { learnSymbols } from "../../../trading/market/symbols.ts";
import type { Wallet } from "../tables.ts";
import { productOf, SOL, tokenAt } from "../tokens/catalogue.ts";
import { dollars, inDollars } from "../tokens/prices.ts";
import { withWallet } from "../wallets/books.ts";
import { lockedWallet } from "../wallets/queries.ts";
import { allocate, sweepSol } from "./allocate.ts";
import { buyUpTo, type Desk, fundsOf, isTraders, ordersInFlight, sellDown } from "./desk.ts";
import { writeDiary } from "./diary.ts";
import { traderOf, updateTrader } from "./queries.ts";
import { readToken } from "./signals.ts";
import { styleOf } from "./styles.ts";
import { targetsOf } from "./targets.ts";

/** Leaves time to finish choosing the settings. */
const FIRST_REVIEW_MS: number = 5 * MINUTE_MS;

/** Acts on the bars that closed after `sinceMs`, and returns when the next signal may come. */
async function followSignals(desk: Desk, sinceMs: number, horizon: Date): Promise<number> {
  const { context, book, trader } = desk;
  const style = styleOf(trader);
  const { entry, exit } = style;
  const busy = ordersInFlight(book).map(({ asset }) => asset);
  let dueMs = Number.POSITIVE_INFINITY;
  for (const target of targetsOf(trader)) {
    const { token } = target;
    const reading = await readToken(context, token, style, { conditions: [entry.when, exit.when], horizon });
    if (!reading) continue;
    const position = book.positionIn(token.mint);
    const isFree = reading.closedAtMs > sinceMs && !busy.includes(token.mint);
    const enters = isFree && !position && reading.holds(entry.when);
    const exits = isFree && position?.status === "open" && isTraders(position) && reading.holds(exit.when);
    if (enters) await buyUpTo(desk, target, { reason: entry.reason, reading, waitsForOpen: true });
    if (exits) await sellDown(desk, token, { reason: exit.reason, reading, waitsForOpen: true });
    // A stop may sell the position before the next review, so an entry always counts.
    dueMs = Math.min(dueMs, reading.nextMs(position || enters ? [entry.when, exit.when] : [entry.when]));
  }
  return dueMs;
}

async function sumUpDay(desk: Desk): Promise<void> {
  const { equityUsd, cashUsd, valuesUsd } = await fundsOf(desk);
  const held = [...valuesUsd].map(([mint, valueUsd]) => `${inDollars(valueUsd)} of ${tokenAt(mint).symbol}`);
  await writeDiary(desk.context, desk.wallet, {
    log: `The day ends at ${inDollars(equityUsd)}.`,
    thoughts: `Holding ${[...held, `${inDollars(cashUsd)} of free cash`].join(", ")}.`,
    figures: { equityUsd: dollars(equityUsd), cashUsd: dollars(cashUsd) },
  });
}

/** Returns when to review again. */
async function review(desk: Desk, until: Date): Promise<number> {
  const { context, trader } = desk;
  const { now } = context;
  const isMidnight = now.getTime() % DAY_MS === 0;
  const isFirst = trader.reviewed_at === null;
  const hasNewCash = (isFirst || isMidnight) && (await sweepSol(desk));
  const allocates = isFirst || hasNewCash;
  if (allocates) await allocate(desk);
  const midnightMs = nextStepMs(now.getTime(), DAY_MS);
  const horizon = new Date(Math.min(until.getTime(), midnightMs));
  const signalMs = await followSignals(desk, Number(allocates ? now : trader.reviewed_at), horizon);
  if (isMidnight) await sumUpDay(desk);
  return Math.min(signalMs, midnightMs);
}

export const reviewTimer: Timer<string> = {
  kind: "autotrade.review",
  async fire(walletId, context): Promise<void> {
    const { db, now, until } = context;
    const wallet = await lockedWallet(db, walletId);
    const trader = await traderOf(db, wallet);
    if (!trader.is_active) return;
    await learnSymbols(context, [SOL, ...targetsOf(trader).map(({ token }) => token)].map(productOf));
    const dueMs = await withWallet(context, wallet, (book) => review({ context, book, wallet, trader }, until));
    await updateTrader(db, wallet, { reviewed_at: now });
    await setTimer(db, reviewTimer, walletId, new Date(dueMs), walletId, wallet.user_id);
  },
};

/** The next review comes soon, and starts from the allocation. */
export async function reviewAfresh({ db, now }: Context, wallet: Wallet): Promise<void> {
  await updateTrader(db, wallet, { reviewed_at: null });
  await setTimer(db, reviewTimer, wallet.id, new Date(now.getTime() + FIRST_REVIEW_MS), wallet.id, wallet.user_id);
}
