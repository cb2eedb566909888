// The fixture is a backup that storage format 0017 wrote at 03:00 on 1 February 2021, with what its APIs then replied.
// It holds orders and positions of every kind and status in the gateway and autotrade, and hourly candles until 06:00.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, it } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import { restoreBackup } from "../../../server/runtime/backup/restore.ts";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { audit } from "../../../server/trading/ledger/audit.ts";
import { traderWith } from "../../apis/autotrade/trader.ts";
import { createDatabase } from "../../support/database.ts";
import { ok, TestServer } from "../../support/server.ts";

const fixture = packagePath("test/trading/exchange/fixtures/0017-orders");
const { user, ids, reads } = JSON.parse(gunzipSync(readFileSync(`${fixture}.reads.gz`)).toString());
const server = new TestServer();
const account = "/v1/users/{userId}/accounts/{api}";
const at = (api: "gateway" | "autotrade") => ({ params: { path: { userId: user.id, api } } });

beforeAll(async () => {
  const { url } = await createDatabase({ empty: true });
  await restoreBackup(url, `${fixture}.backup.gz`);
  server.options.databaseUrl = url;
  await server.start();
});
afterAll(() => server.stop());

it("reads every order, position and balance as it did", async () => {
  for (const { api, path, body } of reads) {
    // USDJPY's price was wrongly said to be in dollars.
    if (path.endsWith("portfolio/positions")) body.data.find(({ symbol }) => symbol === "USDJPY").currency = "JPY";
    const headers = { authorization: `Bearer ${user.keys[api]}`, "x-api-key": user.keys[api] };
    expect.soft(await (await fetch(server.url + path, { headers })).json(), path).toMatchObject(body);
  }
  const { fills } = await ok(server.admin.GET(`${account}/fills`, at("gateway")));
  expect(fills.map(({ price }) => price).reverse()).toEqual([3800, 104, 100, 10, 10, 3805]);
});

it("goes on to fill what rested, and books it rightly", async () => {
  await server.advance("2021-02-01T06:00:00Z");
  const me = await traderWith(server, user.keys.autotrade);
  const outcome = async (id: string) => {
    const { dependants, ...order } = await me.read(id);
    return [order, ...dependants.map((rung) => rung.order!)].map(({ fill, executionSummary, status }) =>
      fill ? `${fill.quantity} at ${fill.priceUsd}` : (executionSummary ?? status),
    );
  };
  expect(await outcome(ids.ladder)).toEqual(["10 at 100", "3 at 110", "ladder_spent", "7 at 90"]);
  expect(await outcome(ids.dip)).toEqual(["2 at 89", "2 at 106.8"]);
  expect(await Promise.all([ids.breakout, ids.paused, ids.draft, ids.expiring].map(outcome))).toEqual([
    ["1 at 120"],
    ["paused"],
    ["draft"],
    ["expired"],
  ]);
  const woken = await ok(
    me.api.POST("/api/v1/users/{userId}/orders/{orderId}/activate", me.at({ orderId: ids.draft })),
  );
  expect(woken.data.fill).toMatchObject({ quantity: "3", priceUsd: 10 });

  const journal = createJournalClient({ baseUrl: `${server.url}/journal`, key: user.keys.journal });
  const { trades } = (await ok(journal.GET("/api/v1/trades"))).data;
  expect(trades.map((trade) => `${trade.account?.name} ${trade.symbol} ${trade.net_pnl}`).sort()).toEqual([
    "autotrade JUP -40",
    "autotrade JUP 35.6",
    "autotrade RAY 0",
    "gateway ES 750",
    "gateway JUP/USDT 33",
    "gateway RAY/USDT 0",
    "gateway USDJPY 952.38095238",
  ]);
  expect((await ok(server.admin.GET(account, at("gateway")))).positions).toEqual([]);
  expect(await audit(server.runtime.db)).toEqual([]);
});
