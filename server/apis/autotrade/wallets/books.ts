// A wallet that trades, while its book on the exchange is open.
import type { Context } from "../../../runtime/context.ts";
import { type Exact, sum, ZERO } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import { shrinkToBalance } from "../../../trading/exchange/positions.ts";
import { withBook } from "../../../trading/exchange/watch.ts";
import { balancesOf } from "../../../trading/ledger/accounts.ts";
import type { Wallet } from "../tables.ts";
import type { Amount } from "../tokens/catalogue.ts";
import { send, swap } from "./movements.ts";
import { ledgerOwner, requireWallet } from "./queries.ts";

const wallets: WeakMap<Book, Wallet> = new WeakMap();

export function withWallet<Result>(
  context: Context,
  wallet: Wallet,
  work: (book: Book) => Promise<Result>,
): Promise<Result> {
  return withBook(context, wallet.id, (book) => {
    wallets.set(book, wallet);
    return work(book);
  });
}

export async function walletBehind(book: Book): Promise<Wallet> {
  const wallet = wallets.get(book) ?? (await requireWallet(book.context.db, book.account.id));
  wallets.set(book, wallet);
  return wallet;
}

/** Read once for a book. Its lock keeps anyone else from taking tokens out meanwhile. */
export async function balancesIn(book: Book): Promise<Map<string, Exact>> {
  book.balances ??= await balancesOf(book.context.db, ledgerOwner((await walletBehind(book)).address));
  return book.balances;
}

export async function balanceIn(book: Book, mint: string): Promise<Exact> {
  return (await balancesIn(book)).get(mint) ?? ZERO;
}

/** Returns the transaction's signature. */
export async function swapIn(book: Book, trade: Parameters<typeof swap>[2]): Promise<string> {
  const balances = await balancesIn(book);
  const signature = await swap(book.context, await walletBehind(book), trade);
  const { given, received } = trade;
  balances.set(given.token.mint, sum([balances.get(given.token.mint), given.quantity.neg()]));
  balances.set(received.token.mint, sum([balances.get(received.token.mint), received.quantity]));
  return signature;
}

/** Deposited tokens go first. Beyond them, tokens that leave count as sold. */
export function sendFrom(context: Context, wallet: Wallet, address: string, amount: Amount): Promise<string> {
  if (wallet.type === "signup") return send(context, wallet, address, amount);
  return withWallet(context, wallet, async (book) => {
    const signature = await send(context, wallet, address, amount);
    book.balances = undefined;
    await shrinkToBalance(book, amount.token.mint);
    return signature;
  });
}
