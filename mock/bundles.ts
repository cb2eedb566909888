import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../server/runtime/package-path.ts";

/** The path of each API's bundled contract, by the API's name. */
export function findBundles(): Map<string, string> {
  const folder = packagePath("generated");
  const candidates = readdirSync(folder).map((api): [string, string] => [api, join(folder, api, "openapi.json")]);
  return new Map(candidates.filter(([, bundle]) => existsSync(bundle)));
}
