// Every way in which tokens move: a transfer on the ledger, and a transaction in each wallet's history.
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { issuer } from "../../../trading/ledger/accounts.ts";
import { InsufficientFunds, type Leg, transfer } from "../../../trading/ledger/transfer.ts";
import { enterInBook } from "../arena/books.ts";
import { randomSignature } from "../identifiers.ts";
import { shrinkToBalance } from "../positions/accounting.ts";
import type { Transaction, Wallet } from "../tables.ts";
import { type Amount, SOL } from "../tokens/catalogue.ts";
import { type Price, priceOf } from "../tokens/prices.ts";
import { ledgerOwner, walletAt } from "./queries.ts";

const FAUCET: string = issuer("autotrade.deposits");
/** The other side of every paper trade. */
const MARKET: string = issuer("autotrade.market");

interface Movement {
  type: Transaction["type"];
  /** What was traded or moved, which gives the movement its dollar value. */
  subject: Amount;
  price: Price | undefined;
  given?: Amount;
  received?: Amount;
  orderId?: string;
  counterparty?: string;
}

function leg(from: string, to: string, { token, quantity }: Amount): Leg {
  return { from, to, asset: token.mint, amount: quantity };
}

async function settle(context: Context, type: Transaction["type"], legs: Leg[]): Promise<string> {
  const signature = randomSignature();
  await transfer(context, { kind: `autotrade.${type}`, reference: signature, legs });
  return signature;
}

async function record(context: Context, wallet: Wallet, signature: string, movement: Movement): Promise<void> {
  const { subject, price, given, received } = movement;
  const usdValue = price?.usd.times(subject.quantity);
  const solPrice = subject.token === SOL ? price : await priceOf(context, SOL);
  await context.db
    .insertInto("autotrade_transactions")
    .values({
      wallet_id: wallet.id,
      type: movement.type,
      signature,
      order_id: movement.orderId,
      token: subject.token.mint,
      price_usd: price?.usd.toFixed(),
      source: price?.source,
      out_token: given?.token.mint,
      out_quantity: given?.quantity.toFixed(),
      in_token: received?.token.mint,
      in_quantity: received?.quantity.toFixed(),
      counterparty: movement.counterparty,
      usd_value: usdValue?.toFixed(),
      sol_value: solPrice && usdValue?.div(solPrice.usd).toDecimalPlaces(SOL.decimals).toFixed(),
      created_at: context.now,
    })
    .execute();
  if (wallet.type === "arena") await enterInBook(context, wallet, { given, received, usdValue });
}

/** Each of these returns the transaction's signature. */
export async function deposit(context: Context, wallet: Wallet, amount: Amount): Promise<string> {
  const signature = await settle(context, "deposit", [leg(FAUCET, ledgerOwner(wallet.address), amount)]);
  const price = await priceOf(context, amount.token);
  await record(context, wallet, signature, { type: "deposit", subject: amount, price, received: amount });
  return signature;
}

export async function send(context: Context, wallet: Wallet, address: string, amount: Amount): Promise<string> {
  const legs = [leg(ledgerOwner(wallet.address), ledgerOwner(address), amount)];
  const signature = await settle(context, "send", legs).catch((error) => {
    if (!(error instanceof InsufficientFunds)) throw error;
    throw new Failure(
      "invalid",
      `The wallet holds ${error.balance} ${amount.token.symbol}, and ${error.needed} is needed.`,
    );
  });
  const moved = { subject: amount, price: await priceOf(context, amount.token) };
  await record(context, wallet, signature, { ...moved, type: "send", given: amount, counterparty: address });
  const recipient = await walletAt(context.db, address);
  if (recipient) {
    await record(context, recipient, signature, {
      ...moved,
      type: "receive",
      received: amount,
      counterparty: wallet.address,
    });
  }
  await shrinkToBalance(context, wallet, amount.token);
  return signature;
}

/** The caller has checked the balance, and keeps the positions in step. */
export async function swap(
  context: Context,
  wallet: Wallet,
  trade: Movement & { given: Amount; received: Amount },
): Promise<string> {
  const owner = ledgerOwner(wallet.address);
  const signature = await settle(context, trade.type, [
    leg(owner, MARKET, trade.given),
    leg(MARKET, owner, trade.received),
  ]);
  await record(context, wallet, signature, trade);
  return signature;
}
