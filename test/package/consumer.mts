// A program outside the checkout. `npm run check:package` type-checks it against the installed package, and runs it.
import assert from "node:assert/strict";
import { createJournalClient, unwrap } from "tradefloor/journal";
import { startTradefloor } from "tradefloor/testing";

const floor = await startTradefloor();
try {
  for (const api of [...Object.keys(floor.keys), "platform"]) {
    const exported = await import(`tradefloor/${api}`);
    assert.equal(typeof exported[`create${api[0].toUpperCase()}${api.slice(1)}Client`], "function");
  }
  const journal = createJournalClient({ baseUrl: `${floor.url}/journal`, key: floor.keys.journal });
  const [{ account_id }] = (await unwrap(journal.GET("/api/v1/accounts"))).data.accounts;
  const rows = [
    "time,symbol,side,quantity,price",
    "2024-05-01 14:00,MESM4,buy,1,5000",
    "2024-05-01 14:05,MESM4,sell,1,5002",
  ];
  // An import runs on a worker thread, whose entry point the package must hold too.
  await unwrap(
    floor.journal.POST("/api/v1/imports", { body: { account_id, file: new File([rows.join("\n")], "fills.csv") } }),
  );
  const profits: number[] = [];
  for await (const trade of journal.list("/api/v1/trades")) profits.push(trade.net_pnl);
  assert.deepEqual(profits, [10]);
  // @ts-expect-error: the types have come along if a wrong path does not compile.
  assert.equal((await floor.journal.GET("/api/v1/nothing")).response.status, 404);
} finally {
  await floor.stop();
}
