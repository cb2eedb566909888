// Seeded runs of many accounts, against what must always hold. `npm run soak` runs more of them.
import fc from "fast-check";
import { expect, it } from "vitest";
import { HOUR_MS, MINUTE_MS } from "../../../server/trading/bars.ts";
import { Exact, sum } from "../../../server/trading/exact.ts";
import { freeCashOwner, heldCashOwner } from "../../../server/trading/exchange/cash.ts";
import { cancelOrder, replaceOrder } from "../../../server/trading/exchange/orders.ts";
import { balanceOf } from "../../../server/trading/ledger/accounts.ts";
import { audit } from "../../../server/trading/ledger/audit.ts";
import { newTrader, usd, when } from "../../apis/autotrade/trader.ts";
import { ok, type TestServer, useServer } from "../../support/server.ts";
import { csvOf, newClient } from "./floor.ts";

const START_MS = Date.parse("2021-02-01T00:00:00Z");
const [jumping, stepping] = [0, 1].map(() => useServer({ clock: new Date(START_MS).toISOString() }));
const [ROUNDS, ROUND_HOURS, ACCOUNTS] = [6, 8, 5];
const HOURS = ROUNDS * ROUND_HOURS;
const SYMBOLS = [
  { market: "Crypto", symbol: "JUP/USDT", pointValue: 1 },
  { market: "Futures", symbol: "MES", pointValue: 5 },
] as const;

const percent = (most: number) => fc.integer({ min: -most * 10, max: most * 10 }).map((tenths) => tenths / 1000);
const step = fc.record({ gap: percent(2), move: percent(3), up: fc.nat(20), down: fc.nat(20), volume: fc.nat(300) });
const terms = fc.record({
  cash: fc.constantFrom(null, 3000, 1e6),
  fee_bps: fc.constantFrom(0, 7),
  slippage_bps: fc.constantFrom(0, 12),
  volume_share: fc.constantFrom(null, 0.05),
  hours: fc.boolean(),
});
const action = fc.record({
  kind: fc.constantFrom(
    "market",
    "limit",
    "limit",
    "stop",
    "stop_limit",
    "trailing_stop",
    "bracket",
    "pair",
    "cancel",
    "replace",
  ),
  side: fc.constantFrom("buy", "sell"),
  time_in_force: fc.constantFrom("gtc", "gtc", "gtc", "day", "ioc", "fok"),
  symbol: fc.nat(SYMBOLS.length - 1),
  quantity: fc.integer({ min: 1, max: 20 }),
  away: percent(3),
});
const times = <T>(arbitrary: fc.Arbitrary<T>, length: number) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });
const story = fc.record({
  steps: times(times(step, HOURS), SYMBOLS.length),
  terms: times(terms, ACCOUNTS),
  rounds: times(
    fc.record({ lateMinutes: fc.constantFrom(0, 20), actions: times(times(action, 3), ACCOUNTS + 1) }),
    ROUNDS,
  ),
});
type Story = typeof story extends fc.Arbitrary<infer Value> ? Value : never;
type Action = Story["rounds"][number]["actions"][number][number];

const cents = (price: number) => Math.round(price * 100) / 100;

function barsOf(steps: Story["steps"][number]) {
  let last = 100;
  return steps.map(({ gap, move, up, down, volume }) => {
    const open = cents(last * (1 + gap));
    last = cents(open * (1 + move));
    return [open, cents(Math.max(open, last) + up / 10), cents(Math.min(open, last) - down / 10), last, volume];
  });
}

async function act(
  me: Awaited<ReturnType<typeof newClient>>,
  { kind, symbol: index, away, quantity, ...rest }: Action,
  last: number,
) {
  const { market, symbol } = SYMBOLS[index];
  const level = (factor: number) => String(cents(last * (1 + factor)));
  if (kind === "cancel" || kind === "replace") {
    const changed = me.inBook(async (book) => {
      const order = book.orders.find(
        (each) => each.symbol === symbol && each.type === "limit" && each.status === "open",
      );
      if (order && kind === "cancel") await cancelOrder(book, order, "Cancelled.");
      else if (order) await replaceOrder(book, order, { limit_price: level(away) });
    });
    return changed.catch((error) => expect(error.message).toContain("USD is available"));
  }
  const sign = rest.side === "buy" ? 1 : -1;
  const closing = { percent: "100", details: null };
  const kinds = {
    limit: { limit_price: level(away) },
    stop: { stop_price: level(away) },
    stop_limit: { stop_price: level(away), limit_price: level(away + 0.003 * sign) },
    trailing_stop: { trail_percent: "2" },
    bracket: {
      type: "limit",
      limit_price: level(away),
      children: [
        { ...closing, type: "limit", offset_percent: String(2 * sign) },
        { ...closing, type: "stop", offset_percent: String(-2 * sign) },
      ],
    },
    pair: {
      type: "limit",
      limit_price: level(-0.02 * sign),
      orElse: { type: "stop", stop_price: level(0.02 * sign), quantity: String(quantity), details: null },
    },
  };
  await me.place(symbol, { ...rest, type: kind, quantity: String(quantity), ...kinds[kind] }, market);
}

/** Plays the story from `fromMs`, moving the clock by at most `stepMs` at a time. */
async function play(server: TestServer, { steps, terms, rounds }: Story, fromMs: number, stepMs: number) {
  const bars = steps.map(barsOf);
  for (const [at, { market, symbol }] of SYMBOLS.entries())
    await server.importCandles(market, symbol, csvOf(fromMs, bars[at]), "1h");
  await server.advance(new Date(fromMs).toISOString());
  const clients = await Promise.all(terms.map((each) => newClient(server, each)));
  const wallet = await newTrader(server, { USDC: 5000 });
  const walletPath = { userId: wallet.userId, api: "autotrade" as const };
  await ok(
    server.admin.PATCH("/v1/users/{userId}/accounts/{api}", {
      params: { path: walletPath },
      body: { ...terms[0], cash: null },
    }),
  );
  let nowMs = fromMs;
  const advanceTo = async (toMs: number) => {
    while (nowMs < toMs) {
      nowMs = Math.min(toMs, nowMs + stepMs);
      await server.advance(new Date(nowMs).toISOString());
    }
  };
  for (const [round, { lateMinutes, actions }] of rounds.entries()) {
    const hour = round * ROUND_HOURS + 1;
    await advanceTo(fromMs + hour * HOUR_MS + lateMinutes * MINUTE_MS);
    if (round === ROUNDS / 2 && server === stepping) await server.restart();
    for (const [at, me] of clients.entries())
      for (const each of actions[at]) await act(me, each, bars[each.symbol][hour - 1][3]);
    for (const { side, away, quantity } of actions[ACCOUNTS]) {
      const ladder = {
        takeProfits: [{ percentage: 50, profitPercentage: 2 }],
        stopLosses: [{ percentage: 100, lossPercentage: 3 }],
      };
      await wallet.place(
        side,
        "JUP",
        usd(50 * quantity),
        when(away < 0 ? "drop" : "rise", Math.abs(away) * 100),
        ladder,
      );
    }
  }
  await advanceTo(fromMs + HOURS * HOUR_MS);
  const { fills } = await ok(
    server.admin.GET("/v1/users/{userId}/accounts/{api}/fills", {
      params: { path: walletPath, query: { limit: 500 } },
    }),
  );
  return { bars, clients, wallet: { ...wallet, fills: fills.reverse() } };
}

function checkPrices(
  fills: any[],
  orders: any[],
  bars: number[][][],
  fromMs: number,
  { slippage_bps, volume_share }: any,
) {
  const taken = new Map<string, number>();
  for (const fill of fills) {
    const order = orders.find(({ id }) => id === fill.order_id);
    const atMs = Date.parse(fill.at);
    const hour = Math.floor((atMs - fromMs) / HOUR_MS) - 1;
    const [, high, low, close, volume] = bars[SYMBOLS.findIndex(({ symbol }) => symbol === fill.market_symbol)][hour];
    const sign = fill.side === "buy" ? 1 : -1;
    const price = Number((fill.price / (order.limit_price === null ? 1 + (sign * slippage_bps) / 1e4 : 1)).toFixed(8));
    expect(atMs).toBeGreaterThanOrEqual(Date.parse(order.created_at));
    // Of a bar that began before the order, only the close may be used.
    if (fromMs + hour * HOUR_MS < Date.parse(order.created_at)) expect(price).toBe(close);
    expect(price >= low && price <= high).toBe(true);
    if (order.limit_price !== null) expect(sign * (order.limit_price - fill.price)).toBeGreaterThanOrEqual(0);
    const key = `${fill.symbol} ${hour}`;
    taken.set(key, (taken.get(key) ?? 0) + fill.quantity);
    expect(taken.get(key)).toBeLessThanOrEqual((volume_share ?? Infinity) * volume + 1e-9 || Infinity);
  }
}

/** Works the account out from its fills alone: equity is the cash that they moved and what they left, less fees. */
async function checkBooks(
  server: TestServer,
  me: Awaited<ReturnType<typeof newClient>>,
  bars: number[][][],
  startCash: number,
) {
  const [fills, account] = [await me.fills(), await me.account()];
  const gains = SYMBOLS.map(({ symbol, pointValue }, at) => {
    const own = fills
      .filter((fill) => fill.symbol === symbol)
      .map((fill) => ({ ...fill, signed: new Exact(fill.quantity).times(fill.side === "buy" ? 1 : -1) }));
    const held = sum(own.map(({ signed }) => signed));
    expect(account.positions.find((position) => position.symbol === symbol)?.quantity ?? 0).toBe(held.toNumber() + 0);
    const spent = sum(own.map(({ signed, price }) => signed.times(price)));
    return held
      .times(bars[at][HOURS - 1][3])
      .minus(spent)
      .times(pointValue)
      .minus(sum(own.map(({ fee }) => String(fee))));
  });
  expect(account.equity).toBeCloseTo(sum(gains).plus(startCash).toNumber(), 6);

  const { db } = server.runtime;
  const { id } = await db
    .selectFrom("exchange_accounts")
    .select("id")
    .where("user_id", "=", me.user.id)
    .where("api", "=", "gateway")
    .executeTakeFirstOrThrow();
  const [free, held] = [await balanceOf(db, freeCashOwner(id), "USD"), await balanceOf(db, heldCashOwner(id), "USD")];
  expect([free.plus(held).toNumber(), held.toNumber()]).toEqual([account.cash, account.held]);

  await me.setTerms({ volume_share: null, hours: false });
  await ok(me.gateway.POST("/api/agent/v1/quick-trade/kill-switch"));
  for (const { symbol, market, quantity } of account.positions)
    await me.order(quantity > 0 ? "sell" : "buy", Math.abs(quantity), symbol, undefined, market);
  const flat = await me.account();
  expect(flat).toMatchObject({ held: 0, positions: [], equity: flat.cash });
  expect(
    sum((await me.journal()).map(({ net_pnl }) => String(net_pnl)))
      .plus(startCash)
      .toNumber(),
  ).toBeCloseTo(flat.cash, 5);
}

const stories = fc.sample(story, { seed: 15, numRuns: process.env.SOAK ? 40 : 1, unbiased: true });

it.each(stories.map((each, number) => [number, each] as const))(
  "story %i keeps the books, in one jump as in many",
  async (number, each) => {
    const fromMs = START_MS + number * 7 * 24 * HOUR_MS;
    const [once, often] = await Promise.all([
      play(jumping, each, fromMs, Infinity),
      play(stepping, each, fromMs, 50 * MINUTE_MS),
    ]);
    const withoutIds = (rows: object[]) => rows.map((row) => ({ ...row, id: 0, order_id: 0, parent_id: 0 }));
    let fillCount = 0;
    for (const [at, me] of once.clients.entries()) {
      const [fills, orders, twin] = [await me.fills(), await me.orders(), often.clients[at]];
      expect(withoutIds(await twin.fills())).toEqual(withoutIds(fills));
      expect(withoutIds(await twin.orders())).toEqual(withoutIds(orders));
      expect(await twin.account()).toEqual(await me.account());
      checkPrices(fills, orders, once.bars, fromMs, each.terms[at]);
      await checkBooks(stepping, twin, often.bars, each.terms[at].cash ?? 0);
      fillCount += fills.length;
    }
    expect(fillCount).toBeGreaterThan(30);

    const { fills } = once.wallet;
    expect(withoutIds(often.wallet.fills)).toEqual(withoutIds(fills));
    const total = (of: (fill: any) => number) =>
      fills.reduce((all, fill) => all + (fill.side === "buy" ? 1 : -1) * of(fill), 0);
    const { USDC = 0, JUP = 0 } = await once.wallet.balances();
    expect(Number(JUP)).toBeCloseTo(
      total(({ quantity }) => quantity),
      6,
    );
    expect(Number(USDC)).toBeCloseTo(
      5000 - total(({ quantity, price, fee, side }) => quantity * price + (side === "buy" ? fee : -fee)),
      3,
    );
    for (const server of [jumping, stepping]) {
      expect(await audit(server.runtime.db)).toEqual([]);
      await server.runtime.db.deleteFrom("exchange_accounts").execute();
    }
  },
);
