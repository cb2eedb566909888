// Sign-In With X for Solana: the EIP-4361 text, signed with the wallet's ed25519 key.
import { createPublicKey, verify } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import bs58 from "bs58";
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { newIdBytes } from "../../../runtime/ids.ts";
import { DAY_MS } from "../../../trading/bars.ts";

const LIFETIME_MS: number = 7 * DAY_MS;

function textOf(fields: Schemas["Siwx"]): string {
  return [
    `${fields.domain} wants you to sign in with your Solana account:`,
    fields.accountAddress,
    "",
    fields.statement,
    "",
    `URI: ${fields.uri}`,
    `Version: ${fields.version}`,
    `Chain ID: ${fields.chainId}`,
    `Nonce: ${fields.nonce}`,
    `Issued At: ${fields.issuedAt}`,
    `Expiration Time: ${fields.expirationTime}`,
  ].join("\n");
}

export async function issueChallenge(
  { db, now, ids }: Context,
  { accountAddress, chainId }: Schemas["SiwxRequest"],
  baseUrl: string,
): Promise<Schemas["Challenge"]> {
  const expiresAt = new Date(now.getTime() + LIFETIME_MS);
  // The base URL holds the caller's own Host header, which can be anything.
  const uri = URL.canParse(baseUrl) && baseUrl.length <= 300 ? baseUrl : "http://localhost";
  const data: Schemas["Siwx"] = {
    accountAddress,
    chainId,
    domain: new URL(uri).host,
    uri,
    version: "v1",
    nonce: newIdBytes({ ids }, 12).toString("hex"),
    issuedAt: now.toISOString(),
    expirationTime: expiresAt.toISOString(),
    statement: "Sign in to trade with paper money. This signature moves no funds.",
  };
  await db.deleteFrom("autotrade_challenges").where("expires_at", "<=", now).execute();
  const row = { nonce: data.nonce, fields: JSON.stringify(data), expires_at: expiresAt };
  await db.insertInto("autotrade_challenges").values(row).execute();
  return { data, message: textOf(data) };
}

export function isSignedBy(address: string, { message, signature }: Schemas["SignedChallenge"]): boolean {
  const bytes = bs58.decodeUnsafe(signature);
  const x = Buffer.from(bs58.decode(address)).toString("base64url");
  const key = createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } });
  return bytes?.length === 64 && verify(null, Buffer.from(message), key, bytes);
}

/** Spends the nonce. A refusal rolls the transaction back, and so leaves it unspent. */
export async function redeemChallenge(
  { db, now }: Context,
  { signupWallet, siwx }: Schemas["Registration"],
): Promise<void> {
  const issued = await db
    .deleteFrom("autotrade_challenges")
    .where("nonce", "=", siwx.data.nonce)
    .where("expires_at", ">", now)
    .returning("fields")
    .executeTakeFirst();
  if (!issued) throw invalidField("siwx.data.nonce", "is unknown, used or expired; ask for a new message");
  if (!isDeepStrictEqual(issued.fields, { ...siwx.data }) || siwx.message !== textOf(issued.fields)) {
    throw invalidField("siwx", "must hold data and message exactly as they were given out");
  }
  if (issued.fields.accountAddress !== signupWallet) {
    throw invalidField("signupWallet", "must be the address that the message was made for");
  }
}
