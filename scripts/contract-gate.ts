import { readFileSync } from "node:fs";
import { packagePath } from "../server/runtime/package-path.ts";
import { redocly } from "./generate/redocly.ts";

/** The API's contract as it was last released. `npm run freeze` refreshes these. */
export function releasedContractPath(api: string): string {
  return packagePath("test/contract/released", `${api}.json`);
}

/** Redocly's report if `current` would break a program written against `released`, and otherwise undefined. */
export async function breakingChanges(released: string, current: string): Promise<string | undefined> {
  if (readFileSync(released).equals(readFileSync(current))) return undefined;
  const { ok, output } = await redocly("diff", released, current, "--fail-on=major");
  return ok ? undefined : output;
}
