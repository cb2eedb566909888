// One table of orders, sent through everything that can express each of them.
import { describe, expect, it } from "vitest";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { atMarket, newTrader, when } from "../../apis/autotrade/trader.ts";
import { ok, useServer } from "../../support/server.ts";
import { candles, run } from "../engine/market.ts";
import { csvOf, newClient, type Row } from "./floor.ts";

const server = useServer({ clock: "2021-02-01T00:00:00Z" });

interface Case {
  name: string;
  /** After a last close of 100. */
  bars: Row[];
  /** A buy of 10 at the market, unless it has a limit or a stop. */
  limit?: number;
  stop?: number;
  /** Percent from the entry. */
  stopLoss?: number;
  target?: number;
  /** How far into the first bar it is placed. */
  lateMs?: number;
  fills: number[];
}

const cases: Case[] = [
  { name: "a market order takes the latest price", bars: [100], fills: [100] },
  { name: "a limit that the price has passed takes the latest price", bars: [100], limit: 105, fills: [100] },
  { name: "a limit fills at its level", bars: [[100, 101, 94, 100]], limit: 95, fills: [95] },
  { name: "a limit fills on an exact touch", bars: [[100, 101, 95, 100]], limit: 95, fills: [95] },
  { name: "a limit that is never reached rests", bars: [[100, 101, 95.01, 100]], limit: 95, fills: [] },
  { name: "a gap through a limit fills at the open", bars: [100, [90, 96, 89, 96]], limit: 95, fills: [90] },
  {
    name: "a low from before the order is no fill",
    bars: [[100, 101, 94, 100], 100],
    limit: 95,
    lateMs: HOUR_MS - 1000,
    fills: [],
  },
  {
    name: "the bar after that one counts",
    bars: [
      [100, 101, 94, 100],
      [100, 100, 93, 99],
    ],
    limit: 95,
    lateMs: 1,
    fills: [95],
  },
  { name: "a stop fills at its level", bars: [[100, 108, 99, 101]], stop: 105, fills: [105] },
  { name: "a gap through a stop fills at the open", bars: [100, [110, 112, 104, 105]], stop: 105, fills: [110] },
  {
    name: "a stop-loss fills at its level",
    bars: [100, [100, 101, 90, 99]],
    stopLoss: 5,
    target: 10,
    fills: [100, 95],
  },
  { name: "a target fills at its level", bars: [100, [100, 115, 99, 99]], stopLoss: 5, target: 10, fills: [100, 110] },
  {
    name: "the stop wins a bar that holds both",
    bars: [100, [100, 113, 94, 96]],
    stopLoss: 5,
    target: 10,
    fills: [100, 95],
  },
  {
    name: "an open beyond the target comes before the stop",
    bars: [100, [112, 113, 94, 96]],
    stopLoss: 5,
    target: 10,
    fills: [100, 112],
  },
  {
    name: "an open beyond the stop comes before the target",
    bars: [100, [90, 113, 90, 96]],
    stopLoss: 5,
    target: 10,
    fills: [100, 90],
  },
  { name: "a level that floats miss is touched", bars: [100, [100, 110, 100, 100]], target: 10, fills: [100, 110] },
  {
    name: "a target fills as the price rises from the buy to the close",
    bars: [[100, 108, 94, 107], 107],
    limit: 95,
    target: 5,
    fills: [95, 99.75],
  },
  {
    name: "a high that may have come before the buy is no profit",
    bars: [[100, 108, 94, 96], 96],
    limit: 95,
    target: 5,
    fills: [95],
  },
  {
    name: "the bar that fills a buy can stop it out",
    bars: [[100, 100, 80, 99]],
    limit: 90,
    stopLoss: 10,
    fills: [90, 81],
  },
];

async function throughGateway({ limit }: Case) {
  const me = await newClient(server);
  return { place: () => me.order("buy", 10, "JUP", limit), fills: me.fills };
}

async function throughAutotrade({ limit, stop, stopLoss, target }: Case) {
  const me = await newTrader(server, { USDC: 2000 });
  const trigger = limit ? when("lte", limit) : stop ? when("gte", stop) : atMarket;
  const ladder = {
    stopLosses: stopLoss ? [{ percentage: 100, lossPercentage: stopLoss }] : [],
    takeProfits: target ? [{ percentage: 100, profitPercentage: target }] : [],
  };
  const params = { path: { userId: me.userId, api: "autotrade" as const } };
  return {
    place: () => me.place("buy", "JUP", { type: "absolute", amount: 10_000_000 }, trigger, ladder),
    fills: async () =>
      (await ok(server.admin.GET("/v1/users/{userId}/accounts/{api}/fills", { params }))).fills.reverse(),
  };
}

/** The same trade upside down: a short sale, on prices mirrored around 100. */
function mirrored({ bars, limit, stop, stopLoss, target, fills }: Case) {
  const flip = (price?: number) => price && Number((200 - price).toFixed(8));
  const entry = fills[0] ?? 100;
  const child = (type: string, column: string, percent: number) => ({
    type,
    percent: "100",
    details: null,
    [column]: String(flip((entry * (100 + percent)) / 100)),
  });
  return {
    bars: bars.map((row) =>
      typeof row === "number" ? flip(row)! : [row[0], row[2], row[1], row[3]].map((price) => flip(price)!),
    ),
    order: {
      side: "sell",
      quantity: "10",
      type: limit ? "limit" : stop ? "stop" : "market",
      limit_price: flip(limit)?.toString(),
      stop_price: flip(stop)?.toString(),
      children: [
        stopLoss && child("stop", "stop_price", -stopLoss),
        target && child("limit", "limit_price", target),
      ].filter(Boolean),
    },
    fills: fills.map(flip),
  };
}

function backtest({ bars, stopLoss, target }: Case) {
  const fraction = (percent: number) => ({ kind: "fraction", value: percent / 100 });
  const strategy = {
    entries: [{ side: "long", when: { op: "eq", left: "time", right: 0 }, size: { kind: "quantity", value: 10 } }],
    protection: { stop: stopLoss && fraction(stopLoss), targets: target && [{ distance: fraction(target) }] },
  };
  const [{ entryPrice, exits }] = run(JSON.parse(JSON.stringify(strategy)), candles(100, ...bars)).trades;
  return [entryPrice, ...exits.filter(({ reason }) => reason !== "end").map(({ price }) => expect.closeTo(price, 9))];
}

describe("every API and the backtester agree:", () => {
  it.each(cases)("$name", async (each) => {
    const { now } = await server.advance(DAY_MS - ((await server.runtime.clock.now()).getTime() % DAY_MS));
    const short = { ...mirrored(each), me: await newClient(server) };
    await server.importCandles("Crypto", "JUP/USDT", csvOf(now, [100, ...each.bars]), "1h");
    await server.importCandles("Crypto", "PUJ/USDT", csvOf(now, [100, ...short.bars]), "1h");
    const isPlain = !each.stop && !each.stopLoss && !each.target;
    const apis = [await throughAutotrade(each), ...(isPlain ? [await throughGateway(each)] : [])];
    await server.advance(HOUR_MS + (each.lateMs ?? 0));
    for (const api of apis) await api.place();
    await short.me.place("PUJ/USDT", short.order);
    await server.advance(6 * HOUR_MS);

    const made = await Promise.all([...apis, short.me].map((api) => api.fills()));
    expect(made.map((fills) => fills.map(({ price }) => price))).toEqual([...apis.map(() => each.fills), short.fills]);
    expect(made.map((fills) => fills.map(({ at, quantity }) => [at, quantity]))).toEqual(
      made.map(() => made[0].map(({ at }) => [at, 10])),
    );
    if (!each.limit && !each.stop) expect(each.fills).toEqual(backtest(each));
    // What still rests would otherwise meet the next case's bars.
    await server.runtime.db.deleteFrom("exchange_accounts").execute();
  });
});
