import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { checkAddress } from "../identifiers.ts";
import type { Transaction } from "../tables.ts";
import { amountOf, toBaseUnits, tokenAt, tokens } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { sendFrom } from "./books.ts";
import { holdingsOf } from "./holdings.ts";
import { checkSameWallet, latestTransactions, requireWallet, type TransactionFilter } from "./queries.ts";

const cursors: Cursors<[number]> = cursorsFor<[number]>("transactions.1", ["integer"]);

function baseUnits(mint: string | null, quantity: string | null): string | null {
  return mint && quantity && toBaseUnits(tokenAt(mint), quantity);
}

function present(row: Transaction): Schemas["Transaction"] {
  return {
    id: row.id,
    walletId: row.wallet_id,
    orderId: row.order_id,
    txType: row.type,
    fromToken: row.out_token,
    toToken: row.in_token,
    txAmount: baseUnits(row.out_token, row.out_quantity),
    toAmount: baseUnits(row.in_token, row.in_quantity),
    counterparty: row.counterparty,
    txSignature: row.signature,
    priceUsd: row.price_usd === null ? null : Number(row.price_usd),
    usdValue: row.usd_value,
    solValue: row.sol_value,
    feeInLamports: 0,
    source: row.source,
    createdAt: row.created_at.toISOString(),
    updatedAt: row.created_at.toISOString(),
  };
}

async function pageOfTransactions(
  { db, caller }: HandlerContext<"key">,
  walletId: string,
  { cursor, limit, ...filter }: TransactionFilter & { cursor?: string },
): Promise<{ data: Schemas["Transaction"][]; nextCursor: string | null }> {
  const wallet = await requireWallet(db, walletId, caller.user.id);
  const beforeSeq = cursor === undefined ? undefined : cursors.decode(cursor)[0];
  const rows = await latestTransactions(db, wallet, { ...filter, beforeSeq, limit: limit + 1 });
  return {
    data: rows.slice(0, limit).map(present),
    nextCursor: rows[limit] ? cursors.encode(rows[limit - 1].seq) : null,
  };
}

export const listTokens: Handlers["listTokens"] = async (_, context) => {
  const data: Schemas["Token"][] = [];
  for (const token of tokens) {
    const { mint, series, ...facts } = token;
    const price = await priceOf(context, token);
    data.push({
      address: mint,
      ...facts,
      marketSymbol: series,
      priceUsd: price?.usd.toNumber() ?? null,
      source: price?.source ?? null,
    });
  }
  return { status: 200, body: { data } };
};

export const getHoldings: Handlers["getHoldings"] = async ({ params }, context) => {
  const wallet = await requireWallet(context.db, params.walletId, context.caller.user.id);
  return { status: 200, body: { data: await holdingsOf(context, wallet) } };
};

export const sendTokens: Handlers["sendTokens"] = async ({ params, body }, context) => {
  const wallet = await requireWallet(context.db, params.walletId, context.caller.user.id);
  if (wallet.type === "arena") throw new Failure("invalid", "Tokens leave an arena wallet only by withdrawal.");
  checkSameWallet(wallet, body.walletId);
  checkAddress("recipient", body.recipient);
  if (body.recipient === wallet.address) throw invalidField("recipient", "must not be the sending wallet");
  return { status: 202, body: { data: { data: await sendFrom(context, wallet, body.recipient, amountOf(body)) } } };
};

export const getTransactions: Handlers["getTransactions"] = async ({ params, query }, context) => ({
  status: 200,
  body: await pageOfTransactions(context, params.walletId, query),
});

export const getExecutedTransactions: Handlers["getExecutedTransactions"] = async ({ params, query }, context) => ({
  status: 200,
  body: await pageOfTransactions(context, params.walletId, { ...query, isExecuted: true }),
});
