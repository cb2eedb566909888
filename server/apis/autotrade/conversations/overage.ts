// Two conversation writes a minute are free. Each further one is paid for by a transfer to the treasury, x402 style.
import type { Schema } from "../../../http/contract/document.ts";
import { fullWindow } from "../../../http/guards/rate-limits.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { validatorOf } from "../../../http/response/validate.ts";
import type { Settings } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { Exact } from "../../../trading/exact.ts";
import { contract } from "../contract.ts";
import { addressNamed, isAddress } from "../identifiers.ts";
import { takeBucket } from "../limits.ts";
import { tokenNamed } from "../tokens/catalogue.ts";
import { findSend, spendPayment } from "./queries.ts";

interface Proof {
  recipient: string;
  asset: string;
  amount: number | string;
  paymentId: string;
  txSignature: string;
}

export const PAYMENT_HEADER = "X-PAYMENT";

const options = [
  { asset: "USDC", amount: 0.25 },
  { asset: "SOL", amount: 0.01 },
] as const;

export const proofSchema: Schema = {
  type: "object",
  required: ["recipient", "asset", "amount", "paymentId", "txSignature"],
  properties: {
    recipient: { type: "string", maxLength: 64 },
    asset: { type: "string", maxLength: 64 },
    amount: { type: ["number", "string"] },
    paymentId: { type: "string", pattern: "^[^\\p{C}]{1,200}$" },
    txSignature: { type: "string", pattern: "^[0-9A-Za-z]{1,128}$" },
  },
};

/** `TREASURY_WALLET` is the vendor's name for the setting. */
export function treasuryAddress(settings: Settings): string {
  const address = settings.TRADEFLOOR_TREASURY_WALLET || settings.TREASURY_WALLET || addressNamed("treasury");
  if (isAddress(address)) return address;
  throw new Failure("invalid", "TRADEFLOOR_TREASURY_WALLET must be a Solana address: 32 bytes in base58.");
}

function paymentRequired(recipient: string, problem: string): Failure {
  const [{ limit: requests, seconds: windowSeconds }] = contract["x-rate-limits"]?.conversationFree ?? [];
  const message = `The ${requests} free conversation writes in ${windowSeconds} s are used up. ${problem}`;
  return new Failure("payment_required", message, {
    headers: {
      "X-Payment-Required": "true",
      "X-Payment-Header": PAYMENT_HEADER,
      "X-Payment-Recipient": recipient,
      "X-Payment-Options": options.map(({ asset, amount }) => `${asset}:${amount}`).join(","),
      "X-Payment-Id-Field": "paymentId",
      "X-Payment-Tx-Field": "txSignature",
    },
    details: {
      reason: "conversation_write_overage",
      acceptedHeader: PAYMENT_HEADER,
      recipient,
      options,
      freeTier: { requests, windowSeconds },
      antiReplay: { required: true, oneTimeIdField: "paymentId", oneTimeTxField: "txSignature", scope: "api_key" },
      onChainVerification: { required: true, chain: "solana", commitment: "confirmed", txField: "txSignature" },
    },
  });
}

function readProof(header: string): Proof | undefined {
  try {
    const proof = JSON.parse(header.startsWith("{") ? header : Buffer.from(header, "base64").toString());
    return validatorOf(contract, proofSchema)(proof) ? (proof as Proof) : undefined;
  } catch {
    return undefined;
  }
}

/** Spends the payment, or says what is wrong with it. */
async function redeem(
  { db, caller }: HandlerContext<"key">,
  proof: Proof,
  treasury: string,
): Promise<string | undefined> {
  const token = tokenNamed(proof.asset);
  const option = options.find(({ asset, amount }) => asset === token?.symbol && amount === Number(proof.amount));
  if (proof.recipient !== treasury) return `The payment's recipient must be ${treasury}.`;
  if (!option) return "The payment's asset and amount must be one of the options.";
  const sent = await findSend(db, caller.user.id, proof.txSignature);
  const isPaid =
    sent?.counterparty === treasury &&
    sent.token === token?.mint &&
    new Exact(sent.out_quantity ?? 0).gte(option.amount);
  if (!isPaid)
    return `txSignature is not a transfer of ${option.amount} ${option.asset} from your wallet to the treasury.`;
  const isNew = await spendPayment(db, caller.user.id, proof.paymentId, proof.txSignature);
  return isNew ? undefined : "This paymentId or txSignature has been used already.";
}

/** Lets a write through, and returns the headers for its reply. A payment is not spent while a write is still free. */
export async function chargeWrite(
  context: HandlerContext<"key">,
  header: string | undefined,
): Promise<Record<string, string>> {
  const full = fullWindow(await takeBucket(context, "conversationFree", context.caller));
  if (!full) return {};
  const treasury = treasuryAddress(context.runtime.settings);
  if (!header)
    throw paymentRequired(treasury, `Wait ${full.retryAfterSeconds} s, or pay and retry with ${PAYMENT_HEADER}.`);
  const proof = readProof(header);
  if (!proof)
    throw paymentRequired(treasury, `${PAYMENT_HEADER} must be JSON with ${proofSchema.required?.join(", ")}.`);
  const problem = await redeem(context, proof, treasury);
  if (problem) throw paymentRequired(treasury, problem);
  const { recipient, asset, amount, paymentId, txSignature } = proof;
  const settlement = {
    success: true,
    network: "solana",
    recipient,
    asset,
    amount: Number(amount),
    paymentId,
    txSignature,
  };
  const encoded = Buffer.from(JSON.stringify(settlement)).toString("base64");
  return { "PAYMENT-RESPONSE": encoded, "X-PAYMENT-RESPONSE": encoded, "X-Billing-Mode": "payg" };
}
