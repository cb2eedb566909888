// The `tradefloor` command of a checkout: installs and builds what is missing, then becomes the command.
// It stays one process, which package.json starts with `exec`, so that the signals npm passes on reach the server.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, dist, isStale } from "./bundle.mjs";
import { installWhatIsMissing } from "./install.mjs";

await installWhatIsMissing();
if (isStale()) await bundle();
await import(pathToFileURL(join(dist, "tradefloor.js")).href);
