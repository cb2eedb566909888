// npm run docs [-- --out DIR --server URL]: the reference site as static files. "Try it" calls --server.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { apis } from "../server/apis/index.ts";
import { siteFiles } from "../server/site/files.ts";

const { values } = parseArgs({
  options: { out: { type: "string", default: "site" }, server: { type: "string", default: "http://127.0.0.1:8080" } },
});
const files = siteFiles(
  apis.map((api) => api.name),
  values.server,
);
for (const [path, make] of files) {
  mkdirSync(dirname(join(values.out, path)), { recursive: true });
  writeFileSync(join(values.out, path), make());
}
console.log(`Wrote ${files.size} files to ${values.out}. Serve the folder with any web server.`);
