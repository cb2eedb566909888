// npm run freeze: makes today's contracts the released ones, unless that would hide a breaking change.
import { copyFileSync, existsSync } from "node:fs";
import { findBundles } from "../mock/bundles.ts";
import { breakingChanges, releasedContractPath } from "./contract-gate.ts";

for (const [api, bundle] of findBundles()) {
  const released = releasedContractPath(api);
  const report = existsSync(released) ? await breakingChanges(released, bundle) : undefined;
  if (report) process.exitCode = 1;
  else copyFileSync(bundle, released);
  console.log(report ? `${api} breaks its released contract:\n${report}` : `Froze ${api}.`);
}
