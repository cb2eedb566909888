import { describe, expect, it } from "vitest";
import { HOUR_MS } from "../../../server/trading/bars.ts";
import { newTrader, share, usd } from "../../apis/autotrade/trader.ts";
import { ok, useServer } from "../../support/server.ts";
import { csvOf, newClient, newCoin } from "./floor.ts";

const server = useServer({ clock: "2021-02-01T00:00:00Z" });
const account = "/v1/users/{userId}/accounts/{api}";

it("with no terms, a million coins fill for free on no cash", async () => {
  const [me, symbol] = [await newClient(server), await newCoin(server)];
  expect(await me.order("buy", 1e6, symbol)).toMatchObject({ status: "filled", fill_price: 100, fee: 0, note: "" });
  expect(await me.account()).toMatchObject({
    cash: -1e8,
    equity: 0,
    terms: { cash: null, fee_bps: 0, slippage_bps: 0, volume_share: null, hours: false },
  });
});

it("fees and slippage reach the cash and the journal alike, and a limit takes no slippage", async () => {
  const [me, symbol] = [
    await newClient(server, { cash: 10_000, fee_bps: 10, slippage_bps: 50 }),
    await newCoin(server, 110),
  ];
  expect(await me.order("buy", 10, symbol)).toMatchObject({ fill_price: 100.5, fee: 1.005 });
  await me.order("sell", 10, symbol, 110);
  expect(await me.account()).toMatchObject({
    cash: 8993.995,
    equity: 9993.995,
    positions: [{ symbol, quantity: 10, average_price: 100.5 }],
  });
  await server.advance(HOUR_MS);
  expect(await me.journal()).toMatchObject([{ gross_pnl: 95, fees: 2.105, net_pnl: 92.895 }]);
  expect(await me.account()).toMatchObject({ cash: 10_092.895, equity: 10_092.895, positions: [] });
});

describe("the cash check", () => {
  it("holds cash for a resting order, and frees it when the order is cancelled", async () => {
    const [me, symbol] = [await newClient(server, { cash: 1000 }), await newCoin(server)];
    const { order_uid: orderId } = await me.order("buy", 10, symbol, 90);
    expect(await me.account()).toMatchObject({ cash: 1000, held: 900 });
    expect(await me.order("buy", 2, symbol)).toMatchObject({
      status: "rejected",
      note: "The order needs 200.00 USD, and 100.00 USD is available.",
    });
    const cancel = () =>
      me.user.platform.DELETE(`${account}/orders/{orderId}`, { params: { path: { ...me.path, orderId } } });
    expect([(await ok(cancel())).status, (await cancel()).response.status]).toEqual(["cancelled", 409]);
    expect((await me.order("buy", 10, symbol)).status).toBe("filled");
  });

  it("makes a short tie up its value, and always lets a position be closed", async () => {
    const [me, symbol] = [await newClient(server, { cash: 1000 }), await newCoin(server, 250)];
    const statuses = [
      await me.order("sell", 11, symbol),
      await me.order("sell", 10, symbol),
      await me.order("sell", 1, symbol),
    ];
    expect(statuses.map(({ status }) => status)).toEqual(["rejected", "filled", "rejected"]);
    await server.advance(HOUR_MS);
    expect((await me.order("buy", 10, symbol)).status).toBe("filled");
    expect(await me.account()).toMatchObject({ cash: -500, equity: -500 });
  });

  it("lets a position pay for the short that reverses it", async () => {
    const [me, symbol] = [await newClient(server, { cash: 1000 }), await newCoin(server)];
    await me.order("buy", 10, symbol);
    expect([(await me.order("sell", 21, symbol)).status, (await me.order("sell", 20, symbol)).status]).toEqual([
      "rejected",
      "filled",
    ]);
  });

  it("rejects a stop that a gap has made too dear, and one that lower cash no longer covers", async () => {
    const [me, symbol] = [await newClient(server, { cash: 1100 }), await newCoin(server, 150, 80)];
    await me.place(symbol, { side: "buy", type: "stop", stop_price: "105", quantity: "10" });
    const other = await newClient(server);
    await other.order("buy", 10, symbol, 90);
    expect(await other.setTerms({ cash: 500 })).toMatchObject({ cash: 500, held: 900 });
    await server.advance(2 * HOUR_MS);
    for (const client of [me, other]) {
      expect(await client.endings()).toEqual(["not_enough_cash"]);
      expect((await client.account()).held).toBe(0);
    }
  });
});

it("an account takes its share of each bar's volume once, however many orders it sends", async () => {
  const me = await newClient(server, { volume_share: 0.1 });
  const symbol = await newCoin(server, [101, 101, 101, 101, 0], [102, 103, 102, 103, 305], 104);
  expect(await me.order("buy", 150, symbol)).toMatchObject({ status: "open", filled_qty: 100, fill_price: 100 });
  expect(await me.order("buy", 1, symbol)).toMatchObject({ status: "open", filled_qty: 0 });
  await server.advance(3 * HOUR_MS);
  expect(await me.trades()).toEqual(["buy 100 at 100", "buy 30.5 at 102", "buy 19.5 at 104", "buy 1 at 104"]);
});

it("autotrade pays its fees and slippage in tokens, fills in parts, and has no cash to set", async () => {
  const { now } = await server.advance(HOUR_MS);
  await server.importCandles("Crypto", "JUP/USDT", csvOf(Date.parse(now) - HOUR_MS, [100, 200, 200]), "1h");
  const me = await newTrader(server, { USDC: 2000 });
  const params = { path: { userId: me.userId, api: "autotrade" as const } };
  expect((await server.admin.PATCH(account, { params, body: { cash: 5 } })).error?.detail).toContain("deposits");
  await ok(server.admin.PATCH(account, { params, body: { fee_bps: 100, volume_share: 0.006 } }));
  const { id } = await me.place("buy", "JUP", usd(1000));
  expect(await me.read(id)).toMatchObject({ status: "active", fill: { quantity: "6", feeUsd: "6" } });
  await server.advance(HOUR_MS);
  expect(await me.read(id)).toMatchObject({
    status: "fulfilled",
    fill: { quantity: "8", priceUsd: 125, usdValue: "1000" },
  });
  expect(await ok(server.admin.GET(account, { params }))).toMatchObject({
    cash: 990,
    equity: 2590,
    positions: [{ symbol: "JUP", quantity: 8 }],
  });
  await ok(server.admin.PATCH(account, { params, body: { volume_share: null, slippage_bps: 100 } }));
  await me.place("sell", "JUP", share(100));
  expect(await me.balances()).toEqual({ USDC: "2558.16" });
  expect(await me.positions()).toMatchObject([{ realizedPnl: 558.16 }]);
});

it("a fill too large for the journal is rejected, and the wallet trades on", async () => {
  const me = await newTrader(server, { USDC: 1e12 });
  expect(await me.place("buy", "BONK", usd(1e12))).toMatchObject({
    status: "error",
    executionSummary: "swap_not_supported",
  });
  expect((await me.place("buy", "BONK", usd(1))).status).toBe("fulfilled");
});

it("pages and filters an account's orders and fills, for its owner alone", async () => {
  const [me, stranger, one, two] = [
    await newClient(server),
    await newClient(server),
    await newCoin(server),
    await newCoin(server),
  ];
  for (const symbol of [one, two, one]) await me.order("buy", 1, symbol);
  await me.order("buy", 1, two, 50);
  const listed = async (list: "orders" | "fills", query: object) => {
    const items = [];
    for await (const item of me.user.platform.list(`${account}/${list}`, {
      params: { path: me.path, query: { limit: 1, ...query } },
    }))
      items.push(item.symbol);
    return items;
  };
  expect(await listed("fills", {})).toEqual([one, two, one]);
  expect([await listed("orders", { symbol: two }), await listed("orders", { unfinished: true })]).toEqual([
    [two, two],
    [two],
  ]);
  const [{ id: orderId }] = (await me.orders()).slice(-1);
  const refusals = [
    await stranger.user.platform.GET(account, { params: { path: me.path } }),
    await stranger.user.platform.DELETE(`${account}/orders/{orderId}`, {
      params: { path: { ...stranger.path, orderId } },
    }),
    await me.user.platform.GET(account, { params: { path: { ...me.path, api: "journal" } } }),
  ];
  expect(refusals.map(({ response }) => response.status)).toEqual([404, 404, 404]);
});
