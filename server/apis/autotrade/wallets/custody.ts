// How a wallet pays for its fills: by swapping tokens. It reserves nothing, and cannot sell short.
import { invalidField } from "../../../runtime/failure.ts";
import { Exact, sum, ZERO } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import type { Custody, Funds } from "../../../trading/exchange/venue.ts";
import { transfer } from "../../../trading/ledger/transfer.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { enterInBook } from "../arena/books.ts";
import { productOf, roundDown, type Token, tokenAt, tokens, USDC } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { balanceIn, balancesIn, swapIn, walletBehind } from "./books.ts";
import { FAUCET } from "./movements.ts";
import { raisePayment } from "./payment.ts";
import { holdersOf, ledgerOwner } from "./queries.ts";

const settle: Custody["settle"] = async (book, { order, fill }) => {
  const subject = { token: tokenAt(fill.asset), quantity: new Exact(fill.quantity) };
  const price = { usd: new Exact(fill.price), source: fill.source };
  const valueUsd = subject.quantity.times(price.usd);
  const trade = { type: fill.side, orderId: order.id, subject, price };
  if (fill.side === "sell") {
    const received = { token: USDC, quantity: roundDown(USDC, valueUsd.minus(fill.fee)) };
    return { reference: await swapIn(book, { ...trade, given: subject, received }) };
  }
  const given = await raisePayment(book, subject.token, valueUsd.plus(fill.fee));
  return "reason" in given ? given : { reference: await swapIn(book, { ...trade, given, received: subject }) };
};

async function fundsOf(book: Book): Promise<Funds> {
  const worths: Exact[] = [];
  for (const [mint, quantity] of await balancesIn(book)) {
    const price = await priceOf(book.context, tokenAt(mint));
    worths.push(price?.usd.times(quantity) ?? new Exact(book.positionIn(mint)?.cost ?? 0));
  }
  return { cash: await balanceIn(book, USDC.mint), equity: sum(worths), held: ZERO, otherBalances: new Map() };
}

function tokensOn({ market, symbol }: Listing): Token[] {
  return tokens.filter((token) => token.series === symbol && productOf(token).market === market);
}

/** Issues or takes back the tokens that a split makes of a position and of the deposits beside it. */
async function followSplit(
  book: Book,
  listing: Listing,
  ratio: Exact,
  gains: ReadonlyMap<string, Exact>,
): Promise<void> {
  const wallet = await walletBehind(book);
  const owner = ledgerOwner(wallet.address);
  for (const token of tokensOn(listing)) {
    const gained = gains.get(token.mint) ?? ZERO;
    const deposited = (await balanceIn(book, token.mint)).plus(gained).minus(book.quantityIn(token.mint));
    const quantity = roundDown(token, deposited.times(ratio).toDecimalPlaces(20)).minus(deposited).plus(gained);
    const [from, to] = quantity.isNegative() ? [owner, FAUCET] : [FAUCET, owner];
    await transfer(book.context, {
      kind: "autotrade.split",
      legs: [{ from, to, asset: token.mint, amount: quantity.abs() }],
    });
    if (wallet.type === "arena") await enterInBook(book.context, wallet, { received: { token, quantity } });
  }
  book.balances = undefined;
}

export const walletCustody: Custody = {
  cashAsset: USDC.mint,
  balanceOf: balanceIn,
  settle,
  fundsOf,
  async setCash(_, amountUsd): Promise<void> {
    if (amountUsd)
      throw invalidField(
        "cash",
        "cannot be set for autotrade; fund its wallet with POST /platform/v1/wallets/{walletId}/deposits",
      );
  },
  splits: {
    holdersOf: (db, listing) => holdersOf(db, tokensOn(listing)),
    follow: followSplit,
  },
};
