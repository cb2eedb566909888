// npm run docs [-- --out DIR --server URL]: `tradefloor docs`, from a checkout.
import { parseArgs } from "node:util";

const { values } = parseArgs({ options: { out: { type: "string", default: "site" }, server: { type: "string" } } });
process.argv.splice(2, Infinity, "docs", values.out, ...(values.server ? ["--server", values.server] : []));
await import("./tradefloor.mjs");
