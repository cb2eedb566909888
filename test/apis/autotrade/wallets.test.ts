import fc from "fast-check";
import { expect, test } from "vitest";
import { isAddress } from "../../../server/apis/autotrade/identifiers.ts";
import { tokens } from "../../../server/apis/autotrade/tokens/catalogue.ts";
import { Exact, sum } from "../../../server/trading/exact.ts";
import { audit } from "../../../server/trading/ledger/audit.ts";
import { ok, useServer } from "../../support/server.ts";
import { atMarket, DAY, HOUR, mint, newTrader, share, type Trader, usd, when } from "./trader.ts";

const server = useServer({ clock: "2025-03-03T00:00:00Z" });

async function allTransactions(me: Trader, limit: number) {
  const found = [];
  for await (const item of me.api.list("/api/v1/wallets/{walletId}/transactions", me.asking({ limit })))
    found.push(item);
  return found;
}

test("the catalogue covers every asset class, with well-formed mints and prices from the market", async () => {
  const { data } = await ok((await newTrader(server)).api.GET("/api/v1/tokens"));
  const classes = [
    "trenches",
    "memes",
    "promising-memes",
    "staking",
    "native",
    "majors",
    "stables",
    "xStocks",
    "custom",
  ];
  expect(data.map(({ assetClass }) => assetClass)).toEqual(expect.arrayContaining(classes));
  expect(data.filter(({ address, priceUsd }) => !isAddress(address) || !priceUsd)).toEqual([]);
});

test("what is sent arrives exactly, and shows in both histories", async () => {
  const [me, friend] = [await newTrader(server, { SOL: 0.3 }), await newTrader(server)];
  const { data, response } = await me.send(friend.address, "SOL", 0.1);
  await ok(me.send(friend.address, "SOL", 0.000000001));
  expect([response.status, await me.balances()]).toEqual([202, { SOL: "0.199999999" }]);
  const holdings = await ok(friend.api.GET("/api/v1/wallets/{walletId}/holdings", friend.own));
  expect(holdings.data).toMatchObject([
    { totalHoldings: "100000001", decimals: 9, assetClass: "majors", tokenSolPrice: "1", source: "simulated" },
  ]);
  expect((await allTransactions(me, 2)).map(({ txType }) => txType)).toEqual(["send", "send", "deposit"]);
  expect((await allTransactions(friend, 1))[1]).toMatchObject({
    txType: "receive",
    txSignature: data?.data.data,
    counterparty: me.address,
  });
  expect((await ok(me.api.GET("/api/v1/wallets/{walletId}/executed-transactions", me.own))).data).toEqual([]);
});

test("a bad send or deposit says why, and racing sends cannot overdraw", async () => {
  const [me, friend] = [await newTrader(server, { USDC: 5 }), await newTrader(server)];
  const refused = [
    me.send(friend.address, "USDC", 6),
    me.send(friend.address, "USDC", 1e-7),
    me.send(me.address, "USDC", 1),
    me.send("l".repeat(40), "USDC", 1),
  ];
  expect((await Promise.all(refused)).map(({ error }) => error?.error.message)).toEqual([
    "The wallet holds 5 USDC, and 6 is needed.",
    expect.stringContaining("at most 6 decimal places"),
    expect.stringContaining("must not be the sending wallet"),
    expect.stringContaining("must be a Solana address"),
  ]);
  await expect(me.deposit("USDC", "0")).rejects.toThrow("must be above 0");
  const raced = await Promise.all(Array.from({ length: 9 }, () => me.send(friend.address, "USDC", 1)));
  expect([raced.filter(({ data }) => data).length, await friend.balances()]).toEqual([5, { USDC: "5" }]);
});

test("count, sum and streak quests follow real trades; a missed day breaks the streak", async () => {
  const me = await newTrader(server, { USDC: 2000 });
  const progress = async () =>
    Object.fromEntries((await me.quests()).map(({ title, requirements }) => [title, requirements[0].currentValue]));
  const tradeThenWait = async (days: number) => {
    await me.place("buy", "USDT", usd(150));
    await server.advance(days * DAY);
  };
  const locked = await ok(me.api.GET("/api/v1/users/{userId}/quests", me.asking({ unlocked: false })));
  expect(locked.data.map(({ title }) => title)).toEqual(["Contender", "Regular"]);
  for (const days of [0, 1, 1]) await tradeThenWait(days);
  expect(await progress()).toMatchObject({ "First Trade": 1, "Four Figures": 450, "Three in a Row": 2, Regular: 3 });
  await server.advance(DAY);
  expect((await progress())["Three in a Row"]).toBe(0);
  for (const days of [1, 1, 5, 0]) await tradeThenWait(days);
  const { data } = await ok(
    me.api.GET("/api/v1/users/{userId}/quests", me.asking({ mode: "completed_last", claimed: false })),
  );
  expect(data.slice(-5).map(({ completed, title }) => completed && title)).toEqual([
    false,
    "First Deposit",
    "First Trade",
    "Four Figures",
    "Three in a Row",
  ]);
});

test("through any run of deposits, sends, orders and time, every token is conserved", async () => {
  const traders = [await newTrader(server), await newTrader(server), await newTrader(server)];
  const symbols = ["SOL", "USDC", "JUP", "BONK"];
  const step = fc.record({
    kind: fc.nat(8),
    who: fc.nat(2),
    symbol: fc.constantFrom(...symbols),
    size: fc.integer({ min: 1, max: 100 }),
  });
  const ladder = {
    takeProfits: [
      { percentage: 60, profitPercentage: 1 },
      { percentage: 60, profitPercentage: 2 },
    ],
    stopLosses: [{ percentage: 70, lossPercentage: 2 }],
  };
  const steps = fc.sample(fc.noBias(step), { seed: 9, numRuns: 150 });
  const take = async ({ kind, who, symbol, size }: (typeof steps)[number]) => {
    const me = traders[who];
    if (kind < 2) return void (await me.deposit(symbol, size / 8));
    const calls = [
      () => me.send(traders[(who + 1) % 3].address, symbol, size / 50),
      () => me.order("buy", symbol, usd(size), atMarket, ladder),
      () => me.order("buy", symbol, usd(size), when("drop", size / 100), ladder),
      () => me.order("sell", symbol, share(size)),
      () => me.order("sell", symbol, usd(size), when("rise", 1)),
      () => me.api.POST("/api/v1/users/{userId}/positions/close-all", me.own),
      () => me.patch({ isActive: size > 30, strategy: "SCALPER", customTickers: [symbol] }),
    ];
    expect((await calls[kind - 2]()).response.status).toBeLessThan(500);
  };
  for (let n = 0; n < steps.length; n += 5) {
    for (const each of steps.slice(n, n + 5)) await take(each);
    await server.advance(3 * HOUR);
  }

  expect(await audit(server.runtime.db)).toEqual([]);
  const histories = await Promise.all(traders.map((me) => allTransactions(me, 200)));
  expect(histories.flat().filter(({ orderId }) => orderId).length).toBeGreaterThan(50);
  for (const { symbol, decimals } of tokens) {
    const net = (rows: (typeof histories)[number]) =>
      sum(
        rows.flatMap((row) => [
          row.toToken === mint[symbol] ? `${row.toAmount}` : "0",
          row.fromToken === mint[symbol] ? `-${row.txAmount}` : "0",
        ]),
      )
        .div(10 ** decimals)
        .toFixed();
    expect(net(histories.flat().filter(({ counterparty }) => counterparty))).toBe("0");
    if (!symbols.includes(symbol) && net(histories.flat()) === "0") continue;
    for (const [n, me] of traders.entries()) {
      const held = (await me.balances())[symbol] ?? "0";
      expect(held).toBe(net(histories[n]));
      const open = (await me.positions()).find((it) => it.tokenSymbol === symbol && it.status === "active");
      expect(new Exact(open?.quantity ?? 0).lte(held)).toBe(true);
    }
  }
  for (const trade of histories.flat().filter((row) => row.txType === "sell")) {
    expect(Number(trade.usdValue) - Number(trade.toAmount) / 1e6).toBeCloseTo(0.5e-6, 5);
  }
}, 30_000);
