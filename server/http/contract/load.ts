import { readFileSync } from "node:fs";
import { packagePath } from "../../runtime/package-path.ts";
import type { Contract } from "./document.ts";

const loaded: Map<string, Contract> = new Map();

/** The API's bundle. It is shared: do not change it. */
export function loadContract(api: string): Contract {
  const contract = loaded.get(api) ?? JSON.parse(readFileSync(packagePath("generated", api, "openapi.json"), "utf8"));
  loaded.set(api, contract);
  return contract;
}

/** The scopes that the contract's `x-scopes` declares. */
export function scopesOf(api: string): string[] {
  return Object.keys(loadContract(api)["x-scopes"] ?? {});
}
