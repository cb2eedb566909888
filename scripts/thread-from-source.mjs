// The worker-thread entry when the server runs from its TypeScript sources, as it does in tests. It loads the bundle,
// since compiling the sources would take each new thread over a second.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, dist, isStale } from "./bundle.mjs";

if (isStale()) await bundle();

export default (await import(pathToFileURL(join(dist, "thread.js")).href)).default;
