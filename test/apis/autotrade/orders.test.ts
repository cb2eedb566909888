import { expect, test } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import { ok, useServer } from "../../support/server.ts";
import { atMarket, candles, DAY, HOUR, mint, newTrader, share, type Trader, usd, when } from "./trader.ts";

const server = useServer({ clock: "2025-03-03T00:00:00Z" });

/** Gives JUP a last close of 100, followed by these hourly bars. Each call starts a month after the last. */
async function jupGoes(...bars: number[][]) {
  const { now } = await server.advance(30 * DAY);
  await server.importCandles("Crypto", "JUP/USDT", candles(now, [[100, 100, 100, 100], ...bars]), "1h");
  await server.advance(HOUR);
  return (hours: number) => new Date(Date.parse(now) + (hours + 1) * HOUR).toISOString();
}

async function rungsOf(me: Trader, id: string) {
  const { dependants } = await me.read(id);
  return dependants.map(({ order }) =>
    order?.fill ? [order.fill.quantity, order.fill.priceUsd] : (order?.executionSummary ?? order?.status),
  );
}

const act = (me: Trader, verb: "pause" | "activate", orderId: string) =>
  me.api.POST(`/api/v1/users/{userId}/orders/{orderId}/${verb}`, me.at({ orderId }));
const take = (percentage: number, profitPercentage: number) => ({ percentage, profitPercentage });
const stop = (percentage: number, lossPercentage: number) => ({ percentage, lossPercentage });

test("a ladder fills as the bars imply, and the closed position reaches the journal", async () => {
  const after = await jupGoes([100, 105, 97, 104], [104, 112, 103, 108], [125, 126, 118, 119], [85, 86, 80, 82]);
  const me = await newTrader(server, { USDC: 1000 });
  const ladder = { takeProfits: [take(30, 10), take(30, 20), take(40, 50)], stopLosses: [stop(100, 10)] };
  const placed = await me.place("buy", "JUP", usd(1000), atMarket, ladder);
  expect(placed).toMatchObject({
    status: "fulfilled",
    fill: { priceUsd: 100, quantity: "10", source: "imported" },
    data: { id: placed.id },
  });
  expect(placed.dependants.map(({ type, order }) => [type, order?.parentId, order?.triggerPriceUsd])).toEqual([
    ["take_profit", placed.id, 110],
    ["take_profit", placed.id, 120],
    ["take_profit", placed.id, 150],
    ["stop_loss", placed.id, 90],
  ]);

  await server.advance(2 * HOUR);
  expect(await me.positions()).toMatchObject([
    { status: "active", quantity: "7", realizedPnl: 30, unrealizedPnl: 56, currentValue: 756 },
  ]);
  await server.advance(DAY);
  expect(await rungsOf(me, placed.id)).toEqual([["3", 110], ["3", 125], "ladder_spent", ["4", 85]]);
  expect(await me.balances()).toEqual({ USDC: "1045" });
  expect(await me.positions()).toMatchObject([
    { status: "not_active", investedAmount: 1000, realizedPnl: 45, closedAt: after(4) },
  ]);

  const { data } = await ok(createJournalClient(me.user.on("journal")).GET("/api/v1/trades"));
  expect(data.trades).toMatchObject([
    { symbol: "JUP", net_pnl: 45, account: { name: expect.stringMatching(/autotrade/i) } },
  ]);
  const sells = await ok(
    me.api.GET("/api/v1/wallets/{walletId}/executed-transactions", me.asking({ txType: "sell", token: mint.JUP })),
  );
  expect(sells.data.map(({ txAmount, toAmount, createdAt }) => [txAmount, toAmount, createdAt])).toEqual([
    ["4000000", "340000000", after(4)],
    ["3000000", "375000000", after(3)],
    ["3000000", "330000000", after(2)],
  ]);
});

test("when one bar holds stop and target the stop wins, and a ladder sells only its own buy", async () => {
  await jupGoes([100, 130, 70, 100]);
  const me = await newTrader(server, { USDC: 1000 });
  await me.place("buy", "JUP", usd(500));
  const { id } = await me.place("buy", "JUP", usd(200), atMarket, {
    takeProfits: [take(100, 10)],
    stopLosses: [stop(80, 20), stop(80, 10)],
  });
  await server.advance(HOUR);
  expect(await rungsOf(me, id)).toEqual(["ladder_spent", ["0.4", 80], ["1.6", 90]]);
  expect((await me.balances()).JUP).toBe("5");
});

test("a limit buy's ladder is a draft until it fills; the entry bar can stop it out, but its earlier high is no profit", async () => {
  await jupGoes([100, 120, 89, 92], [92, 93, 70, 75]);
  const me = await newTrader(server, { USDC: 1000 });
  const first = await me.place("buy", "JUP", usd(90), when("lte", 90), { takeProfits: [take(100, 10)] });
  const second = await me.place("buy", "JUP", usd(80), when("drop", 20), { stopLosses: [stop(100, 10)] });
  expect([await rungsOf(me, first.id), (await me.positions())[0].status]).toEqual([["draft"], "pending"]);
  expect((await act(me, "activate", first.dependants[0].order?.id ?? "")).response.status).toBe(400);
  await server.advance(2 * HOUR);
  expect([await rungsOf(me, first.id), await rungsOf(me, second.id)]).toEqual([["active"], [["1", 72]]]);
});

test("each amount and trigger type; a relative sell counts from the entry", async () => {
  await jupGoes([100, 111, 100, 110], [110, 121, 110, 120]);
  const me = await newTrader(server, { USDC: 1000 });
  await me.place("buy", "JUP", { type: "absolute", amount: 4_000_000 });
  const already = await me.place("sell", "JUP", usd(100), when("lte", 500));
  const breakout = await me.place("buy", "JUP", usd(105), when("gte", 105));
  await server.advance(HOUR);
  const half = await me.place("sell", "JUP", share(50), when("rise", 12));
  await server.advance(HOUR);
  const fills = [already, await me.read(breakout.id), await me.read(half.id)].map(({ fill }) => [
    fill?.quantity,
    fill?.priceUsd,
  ]);
  expect(fills).toEqual([
    ["1", 100],
    ["1", 105],
    ["2", 113.4],
  ]);
});

test("paused, draft, deleted and expired orders do not fill", async () => {
  const after = await jupGoes([100, 100, 80, 100], [100, 100, 99, 100], [100, 100, 85, 100]);
  const me = await newTrader(server, { USDC: 1000 });
  const dip = (more = {}) => me.place("buy", "JUP", usd(90), when("lte", 90), { stopLosses: [stop(100, 50)], ...more });
  const [paused, deleted, expired] = [await dip(), await dip(), await dip({ expiresAt: after(0.5) })];
  const draft = await me.place("buy", "JUP", usd(100), atMarket, { status: "draft", expiresAt: after(999) });
  expect(draft.expiresAt).toBe(after(2));
  await ok(act(me, "pause", paused.id));
  expect((await act(me, "pause", draft.id)).error?.error.message).toContain("The order is draft");
  await ok(me.api.DELETE("/api/v1/users/{userId}/orders/{orderId}", me.at({ orderId: deleted.id })));
  await server.advance(HOUR);
  expect(await me.balances()).toEqual({ USDC: "1000" });
  expect([await rungsOf(me, deleted.id), await rungsOf(me, expired.id)]).toEqual([["parent_ended"], ["parent_ended"]]);
  const listed = await ok(
    me.api.GET("/api/v1/users/{userId}/orders", me.asking({ status: "expired", type: "buy", tokenAddress: mint.JUP })),
  );
  expect(listed).toMatchObject({
    data: [{ id: expired.id, status: "archived", updatedAt: after(0.5) }],
    meta: { total: 1 },
  });

  expect((await ok(act(me, "activate", draft.id))).data.status).toBe("fulfilled");
  await ok(act(me, "activate", paused.id));
  await server.advance(DAY);
  expect((await me.read(paused.id)).fill?.filledAt).toBe(after(3));
});

test("a buy is paid in USDC, else in SOL, else in both; what cannot be covered ends as an error", async () => {
  const me = await newTrader(server, { USDC: 50, SOL: 1 });
  const { data: catalogue } = await ok(me.api.GET("/api/v1/tokens"));
  const solUsd = catalogue[0].priceUsd ?? 0;
  await me.place("buy", "USDT", usd(10));
  expect(await me.balances()).toEqual({ USDC: "40", SOL: "1", USDT: "10" });
  await me.place("buy", "USDT", usd(solUsd / 2));
  expect(Number((await me.balances()).SOL)).toBeCloseTo(0.5, 7);
  await me.place("buy", "USDT", usd(solUsd / 2 + 30));
  expect((await me.place("buy", "USDT", usd(solUsd))).executionSummary).toBe("not_enough_sol");
  const { SOL, USDC = 0 } = await me.balances();
  expect([Number(SOL).toFixed(4), Number(USDC).toFixed(4)]).toEqual([(10 / solUsd).toFixed(4), "0.0000"]);
  expect(await me.place("sell", "BONK", share(100))).toMatchObject({
    status: "error",
    executionSummary: "not_enough_token_balance",
  });
  expect((await me.place("buy", "WBTC", usd(1e-9))).executionSummary).toBe("amount_too_small");
});

test("a wallet with nothing but SOL can put some of it under a ladder, and no more than it has", async () => {
  const me = await newTrader(server, { SOL: 1 });
  const buy = () =>
    me.place("buy", "SOL", { type: "absolute", amount: 6e8 }, atMarket, { stopLosses: [stop(100, 15)] });
  expect([await rungsOf(me, (await buy()).id), (await buy()).executionSummary]).toEqual([["active"], "not_enough_sol"]);
  expect(Number((await me.balances()).SOL)).toBeCloseTo(1, 7);
});

test("a rung that cannot be made fails by itself", async () => {
  const me = await newTrader(server, { SOL: 1 });
  const sold = await me.place("sell", "SOL", share(50), atMarket, { stopLosses: [stop(100, 5)] });
  expect(sold).toMatchObject({
    status: "fulfilled",
    dependants: [{ type: "stop_loss", error: expect.stringContaining("A sell") }],
  });
});

test("the guardrails and other bad orders are a 400 that names the field, and store nothing", async () => {
  const me = await newTrader(server, { USDC: 10 });
  const rungs = (takes: number, stops: number) => ({
    takeProfits: Array(takes).fill(take(10, 5)),
    stopLosses: Array(stops).fill(stop(10, 5)),
  });
  const bad: [string, Parameters<Trader["order"]>][] = [
    ["takeProfits must not have more than 5", ["buy", "WIF", usd(1), atMarket, rungs(6, 0)]],
    ["stopLosses must not have more than 5", ["buy", "WIF", usd(1), atMarket, rungs(0, 6)]],
    ["at most 8 items together", ["buy", "WIF", usd(1), atMarket, rungs(5, 4)]],
    ["payload.amount.type", ["buy", "WIF", share(10)]],
    ["whole number", ["buy", "WIF", { type: "absolute", amount: 1.5 }]],
    ["payload.trigger.operator", ["buy", "WIF", usd(1), { ...atMarket, operator: "rise" }]],
    ["payload.trigger.value", ["buy", "WIF", usd(1), when("drop", 101)]],
    ["expiresAt", ["buy", "WIF", usd(1), atMarket, { expiresAt: "2020-01-01T00:00:00Z" }]],
    ["tokenAddress", ["buy", "WIF", usd(1), atMarket, { tokenAddress: me.address }]],
  ];
  for (const [words, terms] of bad) {
    expect((await me.order(...terms)).error?.error).toMatchObject({
      code: "bad_request",
      message: expect.stringContaining(words),
    });
  }
  expect(await me.positions()).toEqual([]);
  expect((await me.place("buy", "WIF", usd(1), atMarket, rungs(5, 3))).dependants).toHaveLength(8);
});

test("sending a position's tokens away shrinks it and ends its ladder, but not a waiting buy", async () => {
  await jupGoes([100, 150, 100, 150]);
  const [me, friend] = [await newTrader(server, { USDC: 1000 }), await newTrader(server)];
  const { id } = await me.place("buy", "JUP", usd(400), atMarket, {
    takeProfits: [take(50, 10)],
    stopLosses: [stop(100, 50)],
  });
  const waiting = await me.place("buy", "JUP", usd(10), when("lte", 10));
  await ok(me.send(friend.address, "JUP", 3));
  await server.advance(HOUR);
  expect(await rungsOf(me, id)).toEqual([["1", 110], "position_closed"]);
  expect(await me.positions()).toMatchObject([
    { status: "pending", entryOrders: [{ id: waiting.id }] },
    { status: "not_active", realizedPnl: 10 },
  ]);
});

test("close cancels and sells; in close-all, a position with no price does not block the others", async () => {
  const me = await newTrader(server, { USDC: 1000 });
  const guarded = { stopLosses: [stop(100, 50)] };
  const [wif, ray, bonk] = [
    await me.place("buy", "WIF", usd(10), atMarket, guarded),
    await me.place("buy", "RAY", usd(10), atMarket, guarded),
    await me.place("buy", "BONK", usd(10)),
  ];
  const pending = await me.place("buy", "JTO", usd(10), when("drop", 90));
  const close = () =>
    me.api.POST("/api/v1/users/{userId}/positions/{thesisId}/close", me.at({ thesisId: wif.positionThesisId ?? "" }));
  expect((await ok(close())).data).toMatchObject({ cancelled: 1, sellOrderCreated: true });
  expect((await close()).response.status).toBe(400);

  await server.importCandles("Crypto", "RAY/USDT", candles("2026-06-01T00:00:00Z", [[1, 1, 1, 1]]), "1h");
  expect((await ok(me.api.POST("/api/v1/users/{userId}/positions/close-all", me.own))).data).toEqual({
    successes: [
      { thesisId: bonk.positionThesisId, cancelled: 0, sellOrderCreated: true },
      { thesisId: pending.positionThesisId, cancelled: 1, sellOrderCreated: false },
    ],
    failures: [{ thesisId: ray.positionThesisId, error: "The market has no price for RAY." }],
  });
  expect([Object.keys(await me.balances()), await rungsOf(me, ray.id)]).toEqual([["USDC", "RAY"], ["active"]]);
});

test("a list's total follows its orders from one status to the next", async () => {
  await jupGoes([100, 100, 100, 100]);
  const me = await newTrader(server, { USDC: 1000 });
  const dip = () => me.place("buy", "JUP", usd(90), when("lte", 90));
  const [paused] = [await dip(), await dip(), await dip(), await me.place("buy", "JUP", usd(90), atMarket)];
  await ok(act(me, "pause", paused.id));
  const total = async (filter) =>
    (await ok(me.api.GET("/api/v1/users/{userId}/orders", me.asking({ ...filter, pageSize: 1 })))).meta.total;
  const filters = [{}, { status: "active" }, { status: "paused" }, { status: "fulfilled" }, { type: "sell" }];
  expect(await Promise.all(filters.map(total))).toEqual([4, 2, 1, 1, 0]);
});
