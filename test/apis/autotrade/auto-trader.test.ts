import { describe, expect, test } from "vitest";
import { ok, TestServer, useServer } from "../../support/server.ts";
import { candles, DAY, HOUR, mint, newTrader, type Trader, usd } from "./trader.ts";

const clock = "2025-03-03T00:00:00Z";
const strategyPath = "/api/v1/users/{userId}/auto-trade-settings/strategies/{strategyId}";

async function weights(me: Trader) {
  const { data } = await ok(me.api.GET("/api/v1/wallets/{walletId}/holdings", me.own));
  const total = data.reduce((sum, { totalUSDval }) => sum + Number(totalUSDval), 0);
  return Object.fromEntries(data.map((it) => [it.tokenSymbol, Math.round((100 * Number(it.totalUSDval)) / total)]));
}

async function trades(me: Trader) {
  const { data } = await ok(me.api.GET("/api/v1/wallets/{walletId}/executed-transactions", me.asking({ limit: 200 })));
  return data.reverse();
}

describe("the auto-trader", () => {
  const server = useServer({ clock });

  test("on the default settings it buys its allocation, goes on trading, and explains every order", async () => {
    const me = await newTrader(server, { SOL: 100 });
    await me.set({ isActive: true });
    await server.advance(HOUR / 6);
    expect(await weights(me)).toEqual({ SOL: 20, WBTC: 20, WETH: 20, JUP: 7, RAY: 7, JTO: 7, USDC: 19 });
    await server.advance(10 * DAY);
    const [diary, done] = [await me.diary(), await trades(me)];
    expect(done.length).toBeGreaterThan(8);
    expect(diary.map(({ orderId }) => orderId)).toEqual(expect.arrayContaining(done.map(({ orderId }) => orderId)));
    const exit = diary.find(({ log }) => log.startsWith("Selling all"));
    expect(exit?.figures.ema12).toBeLessThan(exit?.figures.ema26 ?? 0);

    await me.set({ isActive: false });
    await ok(me.api.POST("/api/v1/users/{userId}/positions/close-all", me.own));
    expect((await server.advance(10 * DAY)).timers_fired).toBeLessThan(2);
    expect(Object.keys(await me.balances())).toEqual(["USDC", "SOL"]);
  });

  test("risk, tickers and allocation bound it, and it leaves the user's own position alone", async () => {
    const me = await newTrader(server, { SOL: 100 });
    const own = await me.place("buy", "WIF", usd(1));
    await me.set({
      isActive: true,
      riskTolerance: "conservative",
      allocation: { native: 60, memes: 20 },
      customTickers: ["jup", "BONK", "WIF", "NOPE"],
    });
    await server.advance(HOUR / 6);
    expect(await weights(me)).toEqual({ USDC: 65, JUP: 25, BONK: 10, SOL: 0, WIF: 0 });
    expect((await me.positions()).find(({ tokenSymbol }) => tokenSymbol === "JUP")?.stopLossOrders).toMatchObject([
      { payload: { trigger: { value: 8 } } },
    ]);
    await me.set({ allocation: { native: 10 }, instructions: "Be bold." });
    await server.advance(HOUR / 6);
    expect(await weights(me)).toEqual({ USDC: 90, JUP: 10, SOL: 0, WIF: 0 });
    expect((await me.balances()).WIF).toBe(own.fill?.quantity);
    expect(JSON.stringify(await me.diary())).toMatch(/ignored: NOPE.*Leaving WIF alone.*needs a language model/);
    expect((await me.patch({ allocation: { majors: 70, memes: 40 } })).error?.error.message).toContain("at most 100");
    await me.set({ isActive: false });
  });

  test("a signal on a bar's close fills at the next open, and a stop is written down", async () => {
    const { now } = await server.advance(0);
    const drift = Array.from({ length: 40 }, (_, n) => [100, 101, 99, 100 + (n % 2)]);
    const bars = [...drift, [101, 101, 80, 80], [82, 90, 82, 90], [90, 120, 90, 120], [118, 118, 118, 118]];
    await server.importCandles("Crypto", "POPCAT/USDT", candles(now, bars), "1h");
    // It first buys five minutes after it is switched on, which is as a bar opens.
    await server.advance(40 * HOUR - HOUR / 12);
    const me = await newTrader(server, { SOL: 10 });
    await me.set({ isActive: true, strategy: "SCALPER", customTickers: ["POPCAT"] });
    await server.advance(5 * HOUR + HOUR / 12);
    expect((await trades(me)).map(({ txType, priceUsd }) => [txType, priceUsd])).toEqual([
      ["buy", 101],
      ["sell", 85.85],
      ["buy", 82],
      ["sell", 118],
    ]);
    expect((await me.diary()).find(({ log }) => log.includes("stop-loss"))).toMatchObject({
      figures: { entryPrice: 101, fillPrice: 85.85 },
      source: "imported",
    });
    await me.set({ isActive: false });
  });

  test("a strategy is linked as a snapshot, and synced after it changes", async () => {
    const [author, me] = [await newTrader(server), await newTrader(server)];
    const { id: strategyId } = await author.save({
      name: "100% dips",
      strategy: "VALUE INVESTOR",
      allocation: { majors: 40 },
      isPublic: true,
    });
    await author.save({ name: "Secret dips", strategy: "CUSTOM" });
    await me.save({ name: "Mine", description: "Buys DIPS", strategy: "CUSTOM" });
    const names = async (query: { q?: string; scope?: "owned" | "public" }) =>
      (await ok(me.api.GET("/api/v1/users/{userId}/auto-trade-settings/strategies", me.asking(query)))).data.map(
        ({ name }) => name,
      );
    expect([
      await names({ q: "dips" }),
      await names({ q: "%" }),
      await names({ scope: "owned" }),
      await names({ scope: "public" }),
    ]).toEqual([["Mine", "100% dips"], ["100% dips"], ["Mine"], ["100% dips"]]);

    const settings = async () => (await ok(me.api.GET("/api/v1/users/{userId}/auto-trade-settings", me.own))).data;
    expect(await me.set({ strategyId })).toMatchObject({
      strategy: "VALUE INVESTOR",
      strategySync: { strategyId, synced: true },
    });
    await ok(author.api.PATCH(strategyPath, { ...author.at({ strategyId }), body: { allocation: { memes: 5 } } }));
    expect((await ok(me.api.GET(strategyPath, me.at({ strategyId })))).data.allocation).toEqual({ memes: 5 });
    expect(await settings()).toMatchObject({ allocation: { majors: 40 }, strategySync: { synced: false } });
    await ok(me.api.POST(`${strategyPath}/sync`, me.at({ strategyId })));
    expect((await settings()).strategySync?.synced).toBe(true);
    expect((await me.api.DELETE(strategyPath, me.at({ strategyId }))).response.status).toBe(404);
    await ok(author.api.DELETE(strategyPath, author.at({ strategyId })));
    expect(await settings()).toMatchObject({ allocation: { memes: 5 }, strategyId: null, strategySync: null });
  });

  test("settings can change while another user deletes the strategy that they link", async () => {
    const [author, linked, linking] = [await newTrader(server), await newTrader(server), await newTrader(server)];
    const { id: strategyId } = await author.save({ name: "Doomed", strategy: "CUSTOM", isPublic: true });
    await linked.set({ strategyId });
    const replies = await server.transact(async ({ db }) => {
      await db.deleteFrom("autotrade_strategies").where("id", "=", strategyId).execute();
      const sent = [linked.patch({ riskTolerance: "degen" }), linking.patch({ strategyId })];
      const waiting = "select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()";
      await expect.poll(async () => (await server.runtime.pool.query(waiting)).rowCount, { timeout: 20_000 }).toBe(2);
      return sent;
    });
    expect((await ok(replies[0])).data).toMatchObject({ riskTolerance: "degen", strategyId: null });
    expect((await replies[1]).response.status).toBe(404);
  });

  test("data sources merge by key, and need a paid plan", async () => {
    const me = await newTrader(server);
    await me.set({
      dataSources: { fundingRates: true },
      assetClassSettings: { memes: { dataSources: { macroData: true } } },
    });
    expect(
      await me.set({
        dataSources: { macroData: true },
        assetClassSettings: { memes: { dataSources: { openInterest: false } } },
      }),
    ).toMatchObject({
      dataSources: { fundingRates: true, macroData: true },
      assetClassSettings: { memes: { dataSources: { macroData: true, openInterest: false } } },
    });
    expect((await me.set({ dataSources: null })).dataSources).toBeNull();
    const free = await newTrader(server, {}, "free");
    expect((await free.patch({ dataSources: { macroData: true } })).error?.error.details).toEqual({
      feature: "dataSources",
      requiredPlan: "pro",
    });
  });
});

test("one jump of the clock trades exactly as many small ones", async () => {
  const run = async (stepMs: number) => {
    const server = await new TestServer({ clock }).start();
    try {
      const me = await newTrader(server, { SOL: 10 });
      await me.set({
        isActive: true,
        strategy: "SCALPER",
        riskTolerance: "conservative",
        customTickers: ["WIF", "SOL"],
      });
      for (let ms = 0; ms < 3 * DAY; ms += stepMs) await server.advance(stepMs);
      return (await trades(me)).map(({ txAmount, toAmount, createdAt }) => [txAmount, toAmount, createdAt]);
    } finally {
      await server.stop();
    }
  };
  const jumped = await run(3 * DAY);
  expect(jumped.length).toBeGreaterThan(6);
  expect(await run(1.2 * HOUR)).toEqual(jumped);
}, 30_000);

describe("the arena", () => {
  const server = useServer({ clock });

  test("deploy, trade, rank and withdraw", async () => {
    const me = await newTrader(server, { SOL: 2.5 });
    const arena = (verb: "deploy" | "withdraw", strategyId: string) =>
      me.api.POST(`/api/v1/users/{userId}/arena/${verb}`, { ...me.own, body: { strategyId } });
    const save = async (name: string, isPublic = true) =>
      (await me.save({ name, strategy: "VALUE INVESTOR", customTickers: [name], isPublic })).id;
    const board = async (query: {
      timeframe?: "1d" | "30d" | "90d";
      sortKey?: "pnl" | "winRate" | "returnPct" | "accountValue";
      sortDirection?: "asc";
    }) => (await ok(me.api.GET("/api/v1/users/{userId}/arena/leaderboard", me.asking(query)))).data;
    const flat = (price: (hour: number) => number) =>
      candles(
        "2025-03-02T23:00:00Z",
        Array.from({ length: 80 }, (_, n) => Array(4).fill(price(n))),
      );
    await server.importCandles(
      "Crypto",
      "SOL/USDT",
      flat(() => 200),
      "1h",
    );
    await server.importCandles(
      "Crypto",
      "JUP/USDT",
      flat((hour) => (hour < 10 ? 10 : hour < 60 ? 15 : 12)),
      "1h",
    );
    await server.importCandles(
      "Crypto",
      "RAY/USDT",
      flat((hour) => (hour < 10 ? 10 : hour < 60 ? 9 : 9.5)),
      "1h",
    );

    const [jup, ray] = [await save("JUP"), await save("RAY")];
    expect((await arena("deploy", await save("WIF", false))).error?.error.message).toContain("public");
    const { data: custody } = await ok(arena("deploy", jup));
    expect((await arena("deploy", jup)).response.status).toBe(409);
    await ok(arena("deploy", ray));
    expect((await arena("deploy", await save("JTO"))).error?.error.message).toContain("at least 1 SOL");
    expect((await me.api.DELETE(strategyPath, me.at({ strategyId: jup }))).response.status).toBe(409);

    await server.advance(3 * DAY);
    const overall = [
      { strategyName: "JUP", pnl: 20, returnPct: 10, winRate: 1, accountValue: 220 },
      { strategyName: "RAY", pnl: -5, returnPct: -2.5, winRate: 0, accountValue: 195 },
    ];
    for (const timeframe of [undefined, "30d", "90d"] as const)
      expect(await board({ timeframe })).toMatchObject(overall);
    expect(await board({ timeframe: "1d" })).toMatchObject([
      { strategyName: "RAY", pnl: 5, winRate: 1 },
      { pnl: -30, returnPct: -12 },
    ]);
    for (const sortKey of ["winRate", "returnPct", "accountValue"] as const) {
      expect(await board({ sortKey, sortDirection: "asc" })).toMatchObject(overall.toReversed());
    }
    await ok(me.send(custody.custodyWalletAddress, "SOL", 0.5));
    expect((await board({}))[0]).toMatchObject({ pnl: 20, accountValue: 320 });

    const { data } = await ok(arena("withdraw", jup));
    expect(data.transferTxs).toContainEqual({ tokenAddress: mint.JUP, amount: 10, signature: expect.any(String) });
    expect([await me.balances(), await me.balances(custody.custodyWalletId)]).toEqual([
      { JUP: "10", USDC: "100", SOL: "0.5" },
      {},
    ]);
    expect(await board({})).toMatchObject([{ strategyName: "RAY" }]);
    expect((await arena("withdraw", jup)).response.status).toBe(404);
  });
});
