// A program that has only the clients' own package. `npm run check:package` type-checks it, and runs it against a server
// that holds the example's trades.
import assert from "node:assert/strict";
import { ApiError, createJournalClient, unwrap } from "tradefloor-clients/journal";
import { waitForBacktest } from "tradefloor-clients/research";

const [url, key] = process.argv.slice(2);
const journal = createJournalClient({ baseUrl: `${url}/journal`, key });

let profit = 0;
for await (const trade of journal.list("/api/v1/trades", { params: { query: { limit: 2 } } })) profit += trade.net_pnl;
assert.equal(profit.toFixed(2), "251.69");
// @ts-expect-error: the types have come along if a wrong path does not compile.
await assert.rejects(unwrap(journal.GET("/api/v1/nothing")), ApiError);
assert.equal(typeof waitForBacktest, "function");
