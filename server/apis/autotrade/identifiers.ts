import { createHash } from "node:crypto";
import bs58 from "bs58";
import { invalidField } from "../../runtime/failure.ts";
import { type IdSource, newIdBytes, uuidFrom } from "../../runtime/ids.ts";

const ADDRESS_BYTES = 32;

export function isAddress(text: string): boolean {
  return bs58.decodeUnsafe(text)?.length === ADDRESS_BYTES;
}

export function checkAddress(field: string, text: string): void {
  if (!isAddress(text)) throw invalidField(field, "must be a Solana address: 32 bytes in base58");
}

/** Nobody holds a private key for it, so nobody can sign up with it. */
export function newAddress(source: IdSource): string {
  return bs58.encode(newIdBytes(source, ADDRESS_BYTES));
}

export function newSignature(source: IdSource): string {
  return bs58.encode(newIdBytes(source, 64));
}

function digestOf(name: string): Buffer {
  return createHash("sha256").update(`tradefloor ${name}`).digest();
}

/** The same on every install. */
export function addressNamed(name: string): string {
  return bs58.encode(digestOf(name));
}

/** A UUID that is the same on every install, for something that has no row of its own. */
export function idNamed(name: string): string {
  return uuidFrom(digestOf(name));
}

/** Shown to other users, so it says nothing of an email address. */
export function usernameOf(userId: string): string {
  return `trader-${userId.slice(0, 8)}`;
}
