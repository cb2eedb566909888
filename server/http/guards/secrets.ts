// A caller may put a credential where an id belongs. What the server keeps of a request goes through here first.
import type { MountedApi } from "../api.ts";

/** Keeps the start, which tells one key from another. */
export type Mask = (text: string) => string;

const LOGIN_TOKEN = /(eyJ[\w-]{8,}\.)eyJ[\w.-]+/g;
/** A shorter admin token could be any word of a path. */
const MIN_ADMIN_TOKEN_LENGTH = 8;

/** Each API's pattern comes from a sample key: its start, then as much as its prefix shows. */
export function createMask(apis: Iterable<MountedApi>, adminToken: string): Mask {
  const starts = [...apis].flatMap(({ keys }) => {
    if (!keys) return [];
    const { token, start, prefix } = keys.mint();
    return `${start}\\w{${prefix.length - start.length}}(?=\\w{${Math.ceil((token.length - prefix.length) / 2)}})`;
  });
  const keys = new RegExp(`(${[...starts, "whsec_"].join("|")})\\w+`, "g");
  const admin = adminToken.length < MIN_ADMIN_TOKEN_LENGTH ? [] : [adminToken, encodeURIComponent(adminToken)];
  return (text) =>
    admin
      .reduce((masked, token) => masked.replaceAll(token, "***"), text)
      // First, since a login token may hold a short start by chance, and the rest of it would then be kept.
      .replace(LOGIN_TOKEN, "$1***")
      .replace(keys, "$1***");
}
