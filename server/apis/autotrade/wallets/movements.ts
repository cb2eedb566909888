// Every way in which tokens move: a transfer on the ledger, and a transaction in each wallet's history.
import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
import { Failure } from "../../../runtime/failure.ts";
import { issuer } from "../../../trading/ledger/accounts.ts";
import { InsufficientFunds, type Leg, transfer } from "../../../trading/ledger/transfer.ts";
import { enterInBook } from "../arena/books.ts";
import { newSignature } from "../identifiers.ts";
import type { Transaction, Wallet } from "../tables.ts";
import { type Amount, SOL } from "../tokens/catalogue.ts";
import { type Price, priceOf } from "../tokens/prices.ts";
import { ledgerOwner, walletAt } from "./queries.ts";

export const FAUCET: string = issuer("autotrade.deposits");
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
  const signature = newSignature(context);
  await transfer(context, { kind: `autotrade.${type}`, reference: signature, legs });
  return signature;
}

async function record(context: Context, wallet: Wallet, signature: string, movement: Movement): Promise<void> {
  const { subject, price, given, received } = movement;
  const usdValue = price?.usd.times(subject.quantity);
  const solPrice = subject.token === SOL ? price : await priceOf(context, SOL);
  const solValue = solPrice && usdValue?.div(solPrice.usd).toDecimalPlaces(SOL.decimals);
  await prepared(sql`
    insert into autotrade_transactions (
      wallet_id, type, signature, order_id, counterparty, created_at,
      token, price_usd, source, usd_value, sol_value,
      out_token, out_quantity, in_token, in_quantity
    ) values (
      ${wallet.id}, ${movement.type}, ${signature}, ${movement.orderId}, ${movement.counterparty}, ${context.now},
      ${subject.token.mint}, ${price?.usd.toFixed()}, ${price?.source}, ${usdValue?.toFixed()}, ${solValue?.toFixed()},
      ${given?.token.mint}, ${given?.quantity.toFixed()}, ${received?.token.mint}, ${received?.quantity.toFixed()}
    )`).execute(context.db);
  if (wallet.type === "arena") await enterInBook(context, wallet, { given, received, usdValue });
}

/** Each of these returns the transaction's signature. */
export async function deposit(context: Context, wallet: Wallet, amount: Amount): Promise<string> {
  const signature = await settle(context, "deposit", [leg(FAUCET, ledgerOwner(wallet.address), amount)]);
  const price = await priceOf(context, amount.token);
  await record(context, wallet, signature, { type: "deposit", subject: amount, price, received: amount });
  return signature;
}

/** For a wallet that trades, call it through `sendFrom`, which keeps its positions in step. */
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
  return signature;
}

/** The caller has checked the balance. */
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
