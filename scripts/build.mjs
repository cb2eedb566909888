// npm run build: a fresh dist/ with all that the package ships. npm also runs it on install and before packing.
import { copyFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle, dist } from "./bundle.mjs";
import { installWhatIsMissing, missingDependencies, root } from "./install.mjs";

// `npm ci` runs this script, so an install started from within one would start another, without end.
if (process.env.npm_command !== "ci" && missingDependencies(root).length > 0) await installWhatIsMissing();
const { buildClients, declare } = await import("./build-clients.mjs");

// `npx tradefloor` in a checkout runs this too, perhaps beside a server that has yet to load some of its chunks.
if (process.env.npm_command !== "exec") rmSync(dist, { recursive: true, force: true });
await bundle();
await buildClients(dist);
copyFileSync(join(root, "node_modules/@scalar/api-reference/dist/browser/standalone.js"), join(dist, "scalar.js"));
declare(dist, [
  "server/testing.ts",
  ...readdirSync(join(root, "server/testing")).map((file) => `server/testing/${file}`),
]);
