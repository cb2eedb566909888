import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, inject, it } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { connectMcp } from "../../support/mcp.ts";
import { ok, useServer } from "../../support/server.ts";
import { createBot, openMarket, resolveMarket, whileHeld } from "./bot.ts";

const server = useServer({ clock: "2026-04-26T12:00:00Z" });
const page = packagePath("../shared/reference/predictions.txt");

describe("quotes", () => {
  it("give the documented figures in a deep market", async () => {
    const [{ api }, marketId] = [await createBot(server), await openMarket(server, { liquidityUsd: 10_000_000 })];
    const { quote, request, balances, market } = await ok(
      api.POST("/api/v1/quote", { body: { marketId, action: "BUY_YES", amountUsd: 1 } }),
    );
    expect(quote).toMatchObject({
      type: "buy",
      side: "YES",
      price: 0.57,
      estimatedCostUsd: 1,
      estimatedProceedsUsd: null,
      minimumProceedsUsd: null,
    });
    expect(Math.abs(quote.estimatedShares - 1.754386)).toBeLessThan(2e-6);
    expect(Math.abs(quote.minimumShares! - 1.736842)).toBeLessThan(2e-6);
    expect([request.slippageBps, balances, market.prices]).toEqual([
      100,
      { cashUsd: 100, yesShares: 0, noShares: 0 },
      { yes: 0.57, no: 0.43 },
    ]);
  });

  it.each([
    [{ action: "HOLD" }, 400, "VALIDATION_ERROR", /^action must be one of: BUY_YES, BUY_NO, SELL_YES, SELL_NO$/],
    [{ slippageBps: 5001 }, 400, "VALIDATION_ERROR", /slippageBps/],
    [{ amountUsd: 100.01 }, 400, "VALIDATION_ERROR", /cash balance is 100/],
    [{ action: "SELL_NO" }, 400, "VALIDATION_ERROR", /0 NO shares/],
    [{ marketId: " " }, 404, "NOT_FOUND", /no such market/],
  ])("refuse %j in the error shape, with the request id", async (change, status, code, message) => {
    const { api } = await createBot(server);
    const body = { marketId: "fictional-lumizar-phase-3", action: "BUY_YES", amountUsd: 1, ...change } as never;
    const { response, error } = await api.POST("/api/v1/quote", { body });
    expect(response.status).toBe(status);
    expect(error?.error).toEqual({
      code,
      message: expect.stringMatching(message),
      requestId: response.headers.get("x-request-id"),
      details: expect.any(Object),
    });
  });
});

describe("trades", () => {
  it("fill as quoted, move the price, and sell back to no gain", async () => {
    const [bot, marketId] = [await createBot(server), await openMarket(server)];
    const { quote } = await ok(bot.api.POST("/api/v1/quote", { body: { marketId, action: "BUY_NO", amountUsd: 40 } }));
    expect(await bot.trade(marketId, "BUY_NO", 40)).toMatchObject({
      status: "settled",
      filledShares: quote.estimatedShares,
      failedAt: null,
    });
    expect(quote.estimatedShares).toBeCloseTo(1000 * Math.log(1 + Math.expm1(0.04) / 0.43), 5);
    expect(await bot.trade(marketId, "SELL_NO", 10)).toMatchObject({ filledUsd: 10 });
    const [position] = await bot.positions();
    expect(position.realizedPnlUsd + position.unrealizedPnlUsd).toBeCloseTo(position.valueUsd + 10 - 40, 5);
    await bot.trade(marketId, "SELL_NO", position.sellValueUsd);
    expect(await bot.positions()).toMatchObject([{ status: "closed", shares: 0 }]);
    expect(await bot.cash()).toSatisfy((cash: number) => cash <= 100 && cash > 99.99999);

    const params = { path: { identifier: marketId.toUpperCase() } };
    const { market, priceHistory, recentTrades } = await ok(bot.api.GET("/api/v1/markets/{identifier}", { params }));
    expect(market.activity).toMatchObject({ tradeCount: 3, volumeUsd: expect.closeTo(80, 4) });
    expect(priceHistory.map((point) => point.priceYes)).toEqual([
      0.57,
      expect.closeTo(0.5476, 3),
      expect.closeTo(0.5532, 3),
      0.57,
    ]);
    expect(recentTrades.map((trade) => trade.action)).toEqual(["SELL_NO", "SELL_NO", "BUY_NO"]);
    const paged = [];
    for await (const point of bot.api.list("/api/v1/markets/{identifier}/history", {
      params: { ...params, query: { limit: 3 } },
    }))
      paged.unshift(point);
    expect(paged).toEqual(priceHistory);
  });

  it("pass through submitted and processing, and fail on slippage with balances untouched", async () => {
    const [whale, bot, marketId] = [await createBot(server), await createBot(server), await openMarket(server)];
    const late = await whileHeld(server, marketId, async () => {
      const { data, response } = await whale.submit({ marketId, action: "BUY_YES", amountUsd: 100 });
      expect([response.status, data?.trade.status, data?.reused]).toEqual([202, "submitted", false]);
      await expect.poll(async () => (await whale.read(data!.trade.id)).status, { timeout: 30_000 }).toBe("processing");
      return (await ok(bot.submit({ marketId, action: "BUY_YES", amountUsd: 1 }))).trade;
    });
    await server.settle();
    expect(await bot.read(late.id)).toMatchObject({
      status: "failed",
      errorCode: "SLIPPAGE",
      settledAt: null,
      failedAt: expect.any(String),
    });
    expect([await bot.cash(), await bot.positions()]).toEqual([100, []]);
    expect((await whale.account()).readiness).toMatchObject({ needsFunds: true, canTrade: true, needsWebSetup: false });
    expect((await whale.trade(marketId, "SELL_YES", 5)).status).toBe("settled");
  });

  it("need a key, replay the same normalised body for good, and refuse another, also in a race", async () => {
    const [bot, marketId] = [await createBot(server), await openMarket(server)];
    const body = { marketId, action: "BUY_YES", amountUsd: 0.3 } as const;
    const bare = await fetch(`${server.url}/predictions/api/v1/trades`, {
      method: "POST",
      headers: { authorization: `Bearer ${bot.user.keys.predictions}` },
      body: JSON.stringify(body),
    });
    expect([bare.status, (await bot.submit(body, "k".repeat(201))).response.status]).toEqual([400, 400]);
    const twins = await Promise.all(
      [body, { ...body, amountUsd: 0.1 + 0.2, slippageBps: 100 }].map((twin) => bot.submit(twin, "same")),
    );
    const rivals = await Promise.all([1, 2].map((amountUsd) => bot.submit({ ...body, amountUsd }, "rival")));
    expect([twins, rivals].map((pair) => pair.map(({ response }) => response.status).sort())).toEqual([
      [200, 202],
      [202, 409],
    ]);
    await server.advance(90 * 86_400_000);
    expect(await ok(bot.submit(body, "same"))).toMatchObject({
      reused: true,
      trade: { id: twins[0].data?.trade.id, status: "settled" },
    });
    expect((await ok(bot.api.GET("/api/v1/trades"))).trades).toHaveLength(2);
  });

  it("settle exactly 100 of 200 concurrent buys from an account that can afford 100", async () => {
    const [bot, marketId] = [await createBot(server), await openMarket(server, { liquidityUsd: 10_000_000 })];
    const submitAll = () =>
      Promise.all(Array.from({ length: 200 }, () => ok(bot.submit({ marketId, action: "BUY_YES", amountUsd: 1 }))));
    const accepted = await whileHeld(server, marketId, submitAll);
    await server.settle();
    const endings = await Promise.all(accepted.map(async ({ trade }) => (await bot.read(trade.id)).errorCode));
    expect([null, "INSUFFICIENT_FUNDS"].map((code) => endings.filter((ending) => ending === code).length)).toEqual([
      100, 100,
    ]);
    expect([await bot.cash(), (await ok(bot.api.GET("/api/v1/trades"))).trades.length]).toEqual([0, 50]);
  });
});

describe("markets", () => {
  it("start with fictional ones, and stop trading when closed or at their close time", async () => {
    const bot = await createBot(server);
    const closeTime = new Date((await server.runtime.clock.now()).getTime() + 1000).toISOString();
    const [timed, marketId] = [await openMarket(server, { closeTime }), await openMarket(server)];
    await ok(server.admin.POST("/v1/prediction-markets/{marketId}/close", { params: { path: { marketId } } }));
    await server.advance(closeTime);
    for (const closed of [timed, marketId]) {
      expect((await bot.submit({ marketId: closed, action: "BUY_NO", amountUsd: 1 })).error?.error.details).toEqual({
        reason: "MARKET_CLOSED",
      });
    }
    const { markets } = await ok(bot.api.GET("/api/v1/markets"));
    expect(markets[0]).toMatchObject({ marketId, status: "closed" });
    expect(
      markets.filter(({ title, status }) => title.startsWith("(Fictional)") && status === "deployed"),
    ).toHaveLength(3);
    await expect(openMarket(server, { marketId: marketId.toUpperCase() })).rejects.toThrow("409");
  });

  it("pay each winning share once, and write both sides to the journal", async () => {
    const [bot, marketId] = [await createBot(server), await openMarket(server)];
    const { filledShares } = await bot.trade(marketId, "BUY_YES", 20);
    await bot.trade(marketId, "BUY_NO", 5);
    await Promise.all([1, 2, 3].map(() => ok(resolveMarket(server, marketId, "YES"))));
    expect((await resolveMarket(server, marketId, "NO")).response.status).toBe(409);
    expect(await bot.cash()).toBeCloseTo(75 + filledShares!, 6);
    const { trades } = (await ok(createJournalClient(bot.user.on("journal")).GET("/api/v1/trades"))).data;
    expect(trades.map((trade) => trade.net_pnl).sort((a, b) => a - b)).toEqual([
      -5,
      expect.closeTo(filledShares! - 20, 6),
    ]);
    expect(trades[0].account.name).toMatch(/predictions/i);
  });
});

it("offers the vendor's MCP tools at its path", async () => {
  const { user } = await createBot(server);
  const client = await connectMcp(`${server.url}/predictions/api/mcp`, user.keys.predictions);
  const names = [
    "get_account",
    "list_markets",
    "get_market",
    "quote_trade",
    "submit_trade",
    "get_trade",
    "list_trades",
  ];
  expect((await client.listTools()).tools.map((tool) => tool.name)).toEqual(expect.arrayContaining(names));
  expect((await client.listPrompts()).prompts).toEqual([]);
  const trade = { marketId: "fictional-orbexin-phase-3", action: "BUY_NO", amountUsd: 1, idempotencyKey: "mcp" };
  expect((await client.callTool({ name: "submit_trade", arguments: trade })).structuredContent).toMatchObject({
    trade: { idempotencyKey: "mcp" },
  });
});

it.skipIf(!existsSync(page))("runs the vendor's toy client, unchanged, to settled", async () => {
  const file = join(inject("scratchDir"), "toy.ts");
  writeFileSync(file, readFileSync(page, "utf8").replace(/^.*?(?=\/\/ Toy TypeScript)/s, ""));
  const { user } = await createBot(server);
  const env = {
    ENDPOINT_ARENA_API_BASE_URL: `${server.url}/predictions`,
    ENDPOINT_ARENA_API_KEY: user.keys.predictions,
    MARKET_ID: "fictional-vantorel-phase-2",
  };
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", file], { env });
  expect(stdout).toMatch(/status settled\n$/);
});
