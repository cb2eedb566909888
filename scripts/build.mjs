// npm run build: a fresh dist/, without the chunks of earlier builds.
import { rmSync } from "node:fs";
import { bundle, dist } from "./bundle.mjs";
import { installWhatIsMissing } from "./install.mjs";

await installWhatIsMissing();
rmSync(dist, { recursive: true, force: true });
await bundle();
