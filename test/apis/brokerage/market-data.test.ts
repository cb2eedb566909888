import { alpaca as Ccxt } from "ccxt";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { type BrokerageClient, createBrokerageClient } from "../../../generated/brokerage/client.ts";
import { ok, type TestUser, useServer } from "../../support/server.ts";
import { alpaca3, alpaca5 } from "./vendors.ts";

// A Wednesday, in the first week of New York's summer time.
const server = useServer({ clock: "2025-03-12T15:07:30Z", seed: 7 });
let on: ReturnType<TestUser["on"]>;
let api: BrokerageClient;

const csv = (...rows) => ["Date,Open,High,Low,Close,Volume", ...rows].join("\n");
const ohlcv = ({ t, o, h, l, c, v }) => [t, o, h, l, c, v];
const stocks = (kind, query) => api.GET(`/v2/stocks/${kind}`, { params: { query } });
const crypto = (kind, query) => api.GET(`/v1beta3/crypto/{loc}/${kind}`, { params: { path: { loc: "us" }, query } });
const single = (kind, symbol, query = {}) =>
  api.GET(`/v2/stocks/{symbol}/${kind}`, { params: { path: { symbol }, query } });
const history = (kind, query) => ok((query.symbols.includes("/") ? crypto : stocks)(kind, query));
const barsOf = async (symbols, timeframe, query = {}) =>
  (await history("bars", { symbols, timeframe, limit: 10_000, ...query })).bars[symbols] ?? [];
const refusal = async (call) => call.then(({ response, error }) => [response.status, error?.message]);

const joined = (t, parts) => [
  t,
  parts[0].o,
  Math.max(...parts.map(({ h }) => h)),
  Math.min(...parts.map(({ l }) => l)),
  parts.at(-1).c,
  parts.reduce((sum, { v }) => sum + v, 0),
];

function joinedBy(bars, stampOf) {
  const stamps = bars.map(({ t }) => stampOf(t));
  return [...new Set(stamps)].map((t) => joined(t, bars.slice(stamps.indexOf(t), stamps.lastIndexOf(t) + 1)));
}

async function allPages(kind, query) {
  const pages = [];
  for (let page_token: string | null | undefined; page_token !== null; ) {
    const page = await history(kind, { ...query, page_token });
    pages.push(Object.entries(page[kind]).flatMap(([symbol, items]) => items.map((item) => ({ symbol, ...item }))));
    page_token = page.next_page_token;
  }
  return pages;
}

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

beforeAll(async () => {
  on = (await server.createUser()).on("brokerage");
  api = createBrokerageClient(on);
  await server.importCandles(
    "USStock",
    "DAILY",
    csv(
      "2025-01-30,90,93,87,91,10",
      "2025-01-31,91,96,90,95,20",
      "2025-02-03,95,99,94,98,30",
      "2025-02-28,98,101,97,100.1,40",
      "2025-03-07,100,104,99,102.3,50",
      "2025-03-10,34,35,33,34.5,300",
      "2025-03-11,34.5,36,34,35,330",
      "2025-03-12,35,37,34,36,360",
    ),
    "1d",
  );
  await ok(
    server.admin.POST("/v1/splits", { body: { symbol: "DAILY", date: "2025-03-10", new_shares: 3, old_shares: 1 } }),
  );
  await server.importCandles(
    "USStock",
    "ENDED",
    csv(
      "2025-03-03T14:30:00Z,10,12,9,11,1",
      "2025-03-03T15:30:00Z,11,13,10,12,2",
      "2025-03-03T16:30:00Z,12,15,11,14,4",
      "2025-03-03T17:30:00Z,14,16,8,9,8",
    ),
    "1h",
  );
  await server.importCandles(
    "Crypto",
    "ETH/BTC",
    csv("2025-03-10,0.02,0.03,0.01,0.025,0.1", "2025-03-11,0.025,0.03,0.02,0.021,0.2"),
    "1d",
  );
});

describe("bars", () => {
  test("run from the start of today to the last that has closed", async () => {
    const { data, response } = await stocks("bars", { symbols: "aapl", timeframe: "1Min" });
    expect([data.bars.AAPL.length, data.bars.AAPL[0].t, data.bars.AAPL.at(-1).t]).toEqual([
      97,
      "2025-03-12T13:30:00Z",
      "2025-03-12T15:06:00Z",
    ]);
    expect(response.headers.get("x-tradefloor-source")).toBe("simulated");
    expect((await barsOf("BTC/USD", "1Hour", { end: "2030-01-01" })).map(({ t }) => Number(t.slice(11, 13)))).toEqual([
      ...Array(15).keys(),
    ]);
    expect(await barsOf("AAPL", "1Day")).toEqual([]);
  });

  test.each([
    ["2Min", 2],
    ["7T", 7],
    ["15min", 15],
    ["45Min", 45],
    ["1H", 60],
    ["5Hour", 300],
    ["8Hour", 480],
    ["23Hour", 1380],
  ])("of %s are the minutes of each whole period", async (timeframe, minutes) => {
    const stampOf = (t) => {
      const ms = Date.parse(t);
      return new Date(ms - ((ms % 86_400_000) % (minutes * 60_000))).toISOString().replace(".000", "");
    };
    for (const symbol of ["AAPL", "BTC/USD"]) {
      const range = { start: "2025-03-07T00:00:00Z" };
      const whole = joinedBy(await barsOf(symbol, "1Min", range), stampOf).filter(
        ([t]) => t !== stampOf("2025-03-12T15:07:30Z"),
      );
      expect((await barsOf(symbol, timeframe, range)).map(ohlcv)).toEqual(whole);
    }
  });

  test("of a stock's days, weeks and months are dated at midnight in New York", async () => {
    const days = await barsOf("SPY", "1Day", { start: "2025-03-07", end: "2025-03-10" });
    const minutes = await barsOf("SPY", "1Min", { start: "2025-03-07", end: "2025-03-10" });
    expect(days.map(ohlcv)).toEqual([
      joined("2025-03-07T05:00:00Z", minutes.slice(0, 390)),
      joined("2025-03-10T04:00:00Z", minutes.slice(390)),
    ]);
    const week = await barsOf("SPY", "1Day", { start: "2025-03-03", end: "2025-03-09" });
    expect((await barsOf("SPY", "1Week", { start: "2025-03-01" })).map(ohlcv)).toEqual([
      joined("2025-03-03T05:00:00Z", week),
    ]);
    const year = await barsOf("SPY", "1Day", { start: "2024-07-01", end: "2024-12-31" });
    expect((await barsOf("SPY", "3Month", { start: "2024-06-15" })).map(ohlcv)).toEqual(
      joinedBy(year, (t) => (t < "2024-10" ? "2024-07-01T04:00:00Z" : "2024-10-01T04:00:00Z")),
    );
    // Clocks changed later in that night.
    expect((await barsOf("SPY", "1M", { start: "2020-11-01", limit: 1 }))[0].t).toBe("2020-11-01T04:00:00Z");
  });

  test("lie within both bounds, to the nanosecond", async () => {
    const stamps = async (start) =>
      (await barsOf("AAPL", "1Min", { start, end: "2025-03-12T10:01:00-04:00" })).map(({ t }) => t.slice(11, 16));
    expect(await stamps("2025-03-12T14:00:00.000000000Z")).toEqual(["14:00", "14:01"]);
    expect(await stamps("2025-03-12T14:00:00.000000001Z")).toEqual(["14:01"]);
  });

  test("come from daily candles, as traded or in today's shares", async () => {
    const range = { start: "2025-03-07" };
    expect(await barsOf("DAILY", "1Day", range)).toMatchObject([
      { t: "2025-03-07T05:00:00Z", o: 100, h: 104, l: 99, c: 102.3, v: 50, n: 0, vw: 101.766667 },
      { t: "2025-03-10T04:00:00Z", c: 34.5, v: 300 },
      { t: "2025-03-11T04:00:00Z", c: 35, v: 330 },
    ]);
    for (const adjustment of ["split", "all", "dividend,split"])
      expect((await barsOf("DAILY", "1Day", { ...range, adjustment }))[0]).toMatchObject({
        l: 33,
        c: expect.closeTo(34.1, 9),
        v: 150,
      });
    expect((await barsOf("DAILY", "1Day", { ...range, adjustment: "dividend" }))[0].c).toBe(102.3);
    expect((await barsOf("DAILY", "1Month", { start: "2025-01-01" })).map(ohlcv)).toEqual([
      ["2025-01-01T05:00:00Z", 90, 96, 87, 95, 30],
      ["2025-02-01T05:00:00Z", 95, 101, 94, 100.1, 70],
    ]);
    expect(await refusal(stocks("bars", { symbols: "DAILY", timeframe: "1Hour" }))).toEqual([
      400,
      expect.stringContaining("candles of 1d"),
    ]);
  });

  test("off the grid go to the period in which they close, and one that the data stops in is left out", async () => {
    expect((await barsOf("ENDED", "2Hour", { start: "2025-03-03" })).map(ohlcv)).toEqual([
      ["2025-03-03T14:00:00Z", 10, 12, 9, 11, 1],
      ["2025-03-03T16:00:00Z", 11, 15, 10, 14, 6],
    ]);
  });
});

describe("trades and quotes", () => {
  test("are each bar's close, dated when it closed", async () => {
    const [bar] = await barsOf("AAPL", "1Min", { start: "2025-03-12T14:59:00Z", limit: 1 });
    const t = "2025-03-12T15:00:00Z";
    expect(await ok(single("trades", "AAPL", { start: t, end: t }))).toEqual({
      symbol: "AAPL",
      trades: [{ t, i: 1741791600, p: bar.c, s: bar.v, x: "E", c: ["@"], z: "C" }],
      next_page_token: null,
    });
    expect((await ok(single("quotes", "AAPL", { start: t, end: t }))).quotes).toEqual([
      { t, bp: bar.c, ap: bar.c, bs: bar.v, as: bar.v, bx: "E", ax: "E", c: ["R"], z: "C" },
    ]);
    expect((await history("trades", { symbols: "ETH/BTC", start: "2025-03-01" })).trades["ETH/BTC"]).toMatchObject([
      { t: "2025-03-11T00:00:00Z", p: 0.025, s: 0.1, tks: "B" },
      { t: "2025-03-12T00:00:00Z", p: 0.021, s: 0.2, tks: "S" },
    ]);
  });

  test.each([1, 100])("keep their prices from before a split, in pages of %i", async (limit) => {
    const trades = (
      await allPages("trades", { symbols: "DAILY", start: "2025-03-01", end: "2026-01-01", limit })
    ).flat();
    expect(trades.map(({ t, p, s }) => [t, p, s])).toEqual([
      ["2025-03-07T21:00:00Z", 102.3, 50],
      ["2025-03-10T20:00:00Z", 34.5, 300],
      ["2025-03-11T20:00:00Z", 35, 330],
    ]);
  });

  test("carry only codes that the code lists explain", async () => {
    const codes = (ticktype, tape) =>
      ok(api.GET("/v2/stocks/meta/conditions/{ticktype}", { params: { path: { ticktype }, query: { tape } } }));
    const snapshots = await ok(stocks("snapshots", { symbols: "AAPL,JPM,SPY" }));
    expect(Object.values(snapshots).map(({ latestTrade }) => latestTrade.z)).toEqual(["C", "A", "B"]);
    for (const { latestTrade, latestQuote } of Object.values(snapshots)) {
      expect(Object.keys(await codes("trade", latestTrade.z))).toEqual(latestTrade.c);
      expect(Object.keys(await codes("quote", latestQuote.z))).toEqual(latestQuote.c);
    }
    expect(await ok(api.GET("/v2/stocks/meta/exchanges"))).toEqual({ E: "Market Independent" });
  });
});

describe("pages", () => {
  test("are full, and join up to the unpaged answer in either order", async () => {
    const overnight = { start: "2025-03-07T20:55:00Z", end: "2025-03-10T13:35:00Z" };
    const cases = [
      ["bars", { symbols: "MSFT,AAPL", timeframe: "1Min", ...overnight }],
      [
        "bars",
        { symbols: "BTC/USD,ETH/USD", timeframe: "7Min", start: "2025-03-11T23:30:00Z", end: "2025-03-12T00:30:00Z" },
      ],
      ["bars", { symbols: "DAILY,AAPL,ENDED", timeframe: "1Day", start: "2025-02-27" }],
      ["bars", { symbols: "DAILY,AAPL", timeframe: "1Week", start: "2025-01-01" }],
      ["bars", { symbols: "DAILY,AAPL", timeframe: "2Month", start: "2024-01-01" }],
      ["trades", { symbols: "MSFT,DAILY,AAPL", ...overnight }],
      ["quotes", { symbols: "ETH/USD,ETH/BTC", start: "2025-03-11T23:55:00Z", end: "2025-03-12T00:05:00Z" }],
    ];
    for (const [kind, query] of cases) {
      const [whole] = await allPages(kind, query);
      expect(whole.length).toBeGreaterThan(7);
      const backwards = whole.toSorted((a, b) => a.symbol.localeCompare(b.symbol) || b.t.localeCompare(a.t));
      const joinsUp = fc.asyncProperty(fc.integer({ min: 1, max: whole.length }), async (limit) => {
        for (const sort of ["asc", "desc"]) {
          const pages = await allPages(kind, { ...query, limit, sort });
          expect(pages.flat()).toEqual(sort === "asc" ? whole : backwards);
          expect(pages).toHaveLength(Math.ceil(whole.length / limit));
        }
      });
      await fc.assert(joinsUp, { seed: 7, numRuns: 3 });
    }
  });

  test("of any range hold its first or its last items", async () => {
    const always = { start: "0001-01-01", end: "9999-12-31", limit: 1 };
    const first = await history("bars", { symbols: "BTC/USD", timeframe: "1Min", ...always });
    expect(first.bars["BTC/USD"][0].t).toBe("2015-01-05T00:00:00Z");
    const { next_page_token } = await history("quotes", { symbols: "AAPL", ...always, sort: "desc" });
    const second = await history("quotes", { symbols: "AAPL", ...always, sort: "desc", page_token: next_page_token });
    expect(second.quotes.AAPL[0].t).toBe("2025-03-12T15:06:00Z");
  });

  test("end early once they have read decades", async () => {
    for (const symbol of ["OLD1", "OLD2"])
      await server.importCandles(
        "USStock",
        symbol,
        csv("1980-01-02,1,1,1,1,1", "1980-01-03,1,1,1,1,1", "2020-01-02,1,1,1,1,1"),
        "1d",
      );
    const pages = await allPages("bars", { symbols: "OLD1,OLD2", timeframe: "1Day", start: "1970-01-01" });
    expect([pages.length, pages.flat().length]).toEqual([2, 6]);
  });
});

describe("the latest", () => {
  test("bar, trade, quote and snapshot agree, and the day so far is its closed minutes", async () => {
    const minutes = await barsOf("AAPL", "1Min");
    const { symbol, ...snapshot } = await ok(single("snapshot", "AAPL"));
    const { c } = minutes.at(-1);
    expect(snapshot).toMatchObject({
      minuteBar: minutes.at(-1),
      latestTrade: { t: "2025-03-12T15:07:00Z", p: c },
      latestQuote: { bp: c, ap: c },
    });
    expect(ohlcv(snapshot.dailyBar)).toEqual(joined("2025-03-12T04:00:00Z", minutes));
    expect([snapshot.prevDailyBar]).toEqual(await barsOf("AAPL", "1Day", { start: "2025-03-11" }));
    expect(await ok(stocks("snapshots", { symbols: "AAPL" }))).toEqual({ AAPL: snapshot });
    for (const [kind, item] of [
      ["bar", snapshot.minuteBar],
      ["trade", snapshot.latestTrade],
      ["quote", snapshot.latestQuote],
    ]) {
      expect(await ok(single(`${kind}s/latest`, "AAPL"))).toEqual({ symbol, [kind]: item });
      expect(await ok(stocks(`${kind}s/latest`, { symbols: "AAPL" }))).toEqual({ [`${kind}s`]: { AAPL: item } });
    }
    expect((await ok(single("trades/latest", "AAPL", { feed: "delayed_sip" }))).trade.p).toBe(minutes.at(-16).c);
  });

  test("of daily candles is the last day that has closed", async () => {
    const day = { t: "2025-03-11T04:00:00Z", c: 35 };
    expect(await ok(single("snapshot", "DAILY"))).toMatchObject({
      latestTrade: { t: "2025-03-11T20:00:00Z", p: 35 },
      minuteBar: day,
      dailyBar: day,
      prevDailyBar: { t: "2025-03-10T04:00:00Z", c: 34.5 },
    });
  });

  test("follows the finer candles where the daily ones end first", async () => {
    await server.importCandles("Crypto", "MIX/USD", csv("2025-03-05,1,2,1,2,9", "2025-03-06,2,3,2,3,9"), "1d");
    const hours = [
      "2025-03-11T22:00:00Z,4,6,4,5,1",
      "2025-03-11T23:00:00Z,5,7,3,6,2",
      "2025-03-12T00:00:00Z,6,8,6,7,4",
    ];
    await server.importCandles("Crypto", "MIX/USD", csv(...hours), "1h");
    const { dailyBar, prevDailyBar } = (await ok(crypto("snapshots", { symbols: "MIX/USD" }))).snapshots["MIX/USD"];
    expect([prevDailyBar, dailyBar].map(ohlcv)).toEqual([
      ["2025-03-11T00:00:00Z", 4, 7, 3, 6, 3],
      ["2025-03-12T00:00:00Z", 6, 8, 6, 7, 4],
    ]);
    const trades = await allPages("trades", { symbols: "MIX/USD", start: "2025-03-01", limit: 2, sort: "desc" });
    expect(trades.flat().map(({ p }) => p)).toEqual([7, 6, 5, 3, 2]);
  });

  test("movers and most active stocks rank today's snapshots", async () => {
    const assets = await ok(api.GET("/v2/assets", { params: { query: { asset_class: "us_equity" } } }));
    const all = await ok(stocks("snapshots", { symbols: assets.map(({ symbol }) => symbol).join() }));
    const today = Object.entries(all).filter(([, { dailyBar }]) => dailyBar.t.startsWith("2025-03-12"));
    const top = (score) => today.toSorted(([, a], [, b]) => score(b) - score(a)).slice(0, 3);
    const growth = ({ dailyBar, prevDailyBar }) => dailyBar.c / prevDailyBar.c - 1;
    const mover = ([symbol, each]) => ({
      symbol,
      price: each.dailyBar.c,
      change: Number((each.dailyBar.c - each.prevDailyBar.c).toFixed(2)),
      percent_change: Number((100 * growth(each)).toFixed(2)),
    });
    const query = { top: 3 };
    const movers = await ok(
      api.GET("/v1beta1/screener/{market_type}/movers", { params: { path: { market_type: "stocks" }, query } }),
    );
    expect([movers.gainers, movers.losers]).toEqual([top(growth).map(mover), top((each) => -growth(each)).map(mover)]);
    expect((await ok(api.GET("/v1beta1/screener/stocks/most-actives", { params: { query } }))).most_actives).toEqual(
      top(({ dailyBar }) => dailyBar.v).map(([symbol, { dailyBar }]) => ({
        symbol,
        volume: dailyBar.v,
        trade_count: 0,
      })),
    );
  });
});

describe("a request", () => {
  test("is told which of its symbols the market lacks", async () => {
    const { data, response } = await stocks("trades/latest", { symbols: "ZZZZ,DAILY,AAPL,AAPL" });
    expect(Object.keys(data.trades)).toEqual(["AAPL", "DAILY"]);
    expect(response.headers.get("x-tradefloor-unknown-symbols")).toBe("ZZZZ");
    expect(response.headers.get("x-tradefloor-source")).toBe("imported,simulated");
    expect(await refusal(single("bars", "ZZZZ", { timeframe: "1Day" }))).toEqual([
      404,
      expect.stringContaining("no stock ZZZZ"),
    ]);
  });

  test.each([
    ...["60Min", "24Hour", "3D", "2Week", "5Month", "1m", "0Min", "Day"].map((timeframe) => [
      { timeframe },
      "timeframe must be",
    ]),
    [{ symbols: "BTC/USD" }, "invalid symbol: BTC/USD"],
    [{ symbols: "," }, "from 1 to 1000"],
    [{ symbols: Array.from({ length: 1001 }, (_, at) => `S${at}`).join() }, "from 1 to 1000"],
    [{ start: "2025-03-04", end: "2025-03-03" }, "end should not be before start."],
    [{ start: "2026-01-05" }, "clock, 2025-03-12T15:07:30Z"],
    [{ start: "2025-02-30" }, "start"],
    [{ page_token: "abc" }, "page_token"],
    [{ limit: 10_001 }, "limit"],
    [{ feed: "otc" }, "feed"],
    [{ currency: "EUR" }, "currency"],
    [{ adjustment: "splits" }, "adjustment"],
  ])("%# is refused, with what is wrong", async (query, message) => {
    expect(await refusal(stocks("bars", { symbols: "AAPL", timeframe: "1Day", ...query }))).toEqual([
      400,
      expect.stringContaining(message),
    ]);
  });
});

describe("assets", () => {
  test("are found by symbol, with or without a slash, and by id", async () => {
    const find = (path) => fetch(`${on.baseUrl}/v2/assets/${path}`, { headers: { "APCA-API-SECRET-KEY": on.key } });
    const bitcoin = await alpaca3(on).getAsset("BTC/USD");
    expect(bitcoin).toMatchObject({
      symbol: "BTC/USD",
      class: "crypto",
      exchange: "CRYPTO",
      tradable: true,
      shortable: false,
    });
    for (const path of ["BTC%2FUSD", "btcusd", "BTC/USD/", bitcoin.id])
      expect(await (await find(path)).json()).toEqual(bitcoin);
    expect(await (await find("MUSD")).json()).toMatchObject({ symbol: "M/USD" });
    expect(await (await find("ETH/BTC")).json()).toMatchObject({ tradable: false });
    for (const path of ["ZZZZ", "BTC/USD/X", "USDC/USDC", "EURUSD"]) expect((await find(path)).status).toBe(404);
  });

  test("are listed with each filter", async () => {
    const list = async (query) => (await ok(api.GET("/v2/assets", { params: { query } }))).map(({ symbol }) => symbol);
    expect(await list({ exchange: "arca" })).toEqual("DIA GLD IVV IWM SLV SPY VOO VTI XLE XLF XLK".split(" "));
    expect((await list({ asset_class: "crypto" })).filter((symbol) => /^(ETH|USDC)/.test(symbol))).toEqual(
      "ETH/BTC ETH/USD ETH/USDC ETH/USDT USDC/USD USDC/USDT".split(" "),
    );
    for (const query of [{ status: "inactive" }, { attributes: "ipo" }, { asset_class: "us_option" }])
      expect(await list(query)).toEqual([]);
    const unplaced = (await alpaca3(on).getAssets({ status: "active" })).filter(({ exchange }) => exchange === "");
    expect(unplaced.map(({ symbol }) => symbol).filter((symbol) => !symbol.startsWith("OLD"))).toEqual([
      "DAILY",
      "ENDED",
    ]);
  });
});

describe("the calendar", () => {
  test("has holidays, half days and settlement dates", async () => {
    const days = (start, end, date_type) =>
      ok(api.GET("/v2/calendar", { params: { query: { start, end, date_type } } }));
    expect(await alpaca3(on).getCalendar({ start: "2024-11-27", end: new Date("2024-12-01") })).toEqual([
      {
        date: "2024-11-27",
        open: "09:30",
        close: "16:00",
        session_open: "0930",
        session_close: "1600",
        settlement_date: "2024-11-29",
      },
      {
        date: "2024-11-29",
        open: "09:30",
        close: "13:00",
        session_open: "0930",
        session_close: "1300",
        settlement_date: "2024-12-02",
      },
    ]);
    // Settlement took two days until that week, and banks shut on Columbus Day.
    expect((await days("2024-05-29", "2024-05-29", "SETTLEMENT")).map(({ date }) => date)).toEqual([
      "2024-05-24",
      "2024-05-28",
    ]);
    expect((await days("2024-10-11", "2024-10-11"))[0].settlement_date).toBe("2024-10-15");
    expect(await days("2024-01-01", "2024-12-31")).toHaveLength(252);
  });

  test("and the clock give the same hours in both versions", async () => {
    expect(await alpaca3(on).getClock()).toEqual({
      timestamp: "2025-03-12T11:07:30-04:00",
      is_open: true,
      next_open: "2025-03-13T09:30:00-04:00",
      next_close: "2025-03-12T16:00:00-04:00",
    });
    const { trading } = alpaca5(on);
    const { clocks } = await trading.clock.clock({ markets: "XNAS" });
    expect(clocks).toMatchObject([
      { market: { acronym: "NASDAQ" }, phase: "core", isMarketDay: true, phaseUntil: new Date("2025-03-12T20:00Z") },
    ]);
    const sunday = await ok(api.GET("/v3/clock", { params: { query: { time: "2025-03-09T06:30:00Z" } } }));
    expect(sunday.clocks[0]).toMatchObject({
      timestamp: "2025-03-09T01:30:00-05:00",
      is_market_day: false,
      phase: "closed",
      phase_until: "2025-03-10T09:30:00-04:00",
    });
    const { calendar } = await trading.calendar.calendar({ market: "NYSE" });
    expect([calendar.length, calendar[0].coreStart, calendar[0].coreEnd]).toEqual([
      6,
      new Date("2025-03-12T13:30Z"),
      new Date("2025-03-12T20:00Z"),
    ]);
    const [legacy] = await trading.calendar.legacyCalendar({
      start: new Date("2025-03-12"),
      end: new Date("2025-03-12"),
    });
    expect(legacy).toMatchObject({ date: calendar[0].date, settlementDate: calendar[0].settlementDate });
    expect(await refusal(api.GET("/v3/clock", { params: { query: { markets: "LSE" } } }))).toEqual([
      400,
      expect.stringContaining("NYSE"),
    ]);
  });

  describe("with no seed", () => {
    const plain = useServer({ clock: "2025-07-04T20:30:00Z" });

    test("is that of the simulated stocks, until real ones are imported", async () => {
      const client = alpaca3((await plain.createUser()).on("brokerage"));
      expect(await client.getClock()).toMatchObject({ is_open: true, next_close: "2025-07-04T17:00:00-04:00" });
      expect((await client.getLatestTrade("AAPL")).Timestamp).toBe("2025-07-04T20:30:00Z");
      await plain.importCandles("USStock", "REAL", csv("2025-07-07,1,1,1,1,1"), "1d");
      expect(await client.getClock()).toMatchObject({ is_open: false, next_open: "2025-07-07T09:30:00-04:00" });
      await expect(client.getLatestTrade("REAL")).rejects.toThrow("code: 404, message: REAL has no bar");
    });
  });
});

describe("the vendor's clients", () => {
  const start = "2025-03-12T15:00:00Z";
  const closes = async (symbol) => (await barsOf(symbol, "1Min", { start })).map(({ c }) => c);

  test("version 5 reads stocks and crypto", async () => {
    const { marketData } = alpaca5(on);
    const [apple, bitcoin] = [await closes("AAPL"), await closes("BTC/USD")];
    const range = { start: new Date(start), limit: 3 };
    const bars = await marketData.getStockBars({ symbols: ["AAPL", "MSFT"], timeframe: "1Min", ...range });
    expect(bars.AAPL.map(({ close }) => close)).toEqual(apple);
    expect(
      (await marketData.collectStockBarSingle({ symbol: "AAPL", timeframe: "1Min", ...range })).map(({ c }) => c),
    ).toEqual(apple);
    expect((await marketData.getStockTradesFor("AAPL", range)).slice(1).map(({ price }) => price)).toEqual(apple);
    expect((await marketData.getStockQuotesFor("AAPL", range)).slice(1).map(({ askPrice }) => askPrice)).toEqual(apple);
    expect(await marketData.getLatestPrice("AAPL")).toBe(apple.at(-1));
    expect((await marketData.stocks.stockSnapshots({ symbols: "AAPL" })).AAPL.dailyBar.c).toBe(apple.at(-1));
    const pair = { loc: "us", symbols: "BTC/USD" };
    expect(
      (await marketData.getCryptoBars({ ...pair, timeframe: "1Min", ...range }))["BTC/USD"].map(({ close }) => close),
    ).toEqual(bitcoin);
    expect((await marketData.crypto.cryptoLatestQuotes(pair)).quotes["BTC/USD"].bp).toBe(bitcoin.at(-1));
  });

  test("version 3 reads stocks and crypto", async () => {
    const client = alpaca3(on);
    const [apple, bitcoin] = [await closes("AAPL"), await closes("BTC/USD")];
    const closesOf = (bars) => bars.map((bar) => bar.ClosePrice ?? bar.Close);
    expect(closesOf(await collect(client.getBarsV2("AAPL", { timeframe: "1Min", start })))).toEqual(apple);
    expect(
      closesOf((await client.getMultiBarsV2(["MSFT", "AAPL"], { timeframe: "1Min", start, pageLimit: 3 })).get("AAPL")),
    ).toEqual(apple);
    expect((await client.getMultiQuotesV2(["AAPL"], { start })).get("AAPL").at(-1).BidPrice).toBe(apple.at(-1));
    expect(await client.getSnapshots(["AAPL"])).toMatchObject([
      { symbol: "AAPL", LatestTrade: { Price: apple.at(-1) } },
    ]);
    const pairs = ["BTC/USD"];
    expect(closesOf((await client.getCryptoBars(pairs, { timeframe: "1Min", start })).get("BTC/USD"))).toEqual(bitcoin);
    expect((await client.getLatestCryptoTrades(pairs)).get("BTC/USD").Price).toBe(bitcoin.at(-1));
    expect(closesOf([...(await client.getLatestCryptoBars(pairs)).values()])).toEqual(bitcoin.slice(-1));
  });

  test("ccxt reads crypto, once its headers hold the key", async () => {
    const client = new Ccxt({
      apiKey: "any",
      secret: on.key,
      enableRateLimit: false,
      headers: { "APCA-API-SECRET-KEY": on.key },
    });
    for (const name of Object.keys(client.urls.api)) client.urls.api[name] = on.baseUrl;
    const bitcoin = await closes("BTC/USD");
    const last = bitcoin.at(-1);
    expect((await client.fetchOHLCV("BTC/USD", "1m", Date.parse(start))).map((bar) => bar[4])).toEqual(bitcoin);
    expect(await client.fetchTicker("BTC/USD")).toMatchObject({ last, bid: last, ask: last });
    expect(await client.fetchOrderBook("BTC/USD")).toMatchObject({
      bids: [[last, expect.any(Number)]],
      asks: [[last, expect.any(Number)]],
    });
  });
});

describe("as the clock moves", () => {
  test("a staged gap shows from its time on, and not before", async () => {
    const seen = () => Promise.all([barsOf("TSLA", "1Min", { end: "2026-01-01" }), ok(single("snapshot", "TSLA"))]);
    const before = await seen();
    await ok(
      server.admin.POST("/v1/market-events", {
        body: { market: "USStock", symbol: "TSLA", kind: "gap", percent: -50, at: "2025-03-12T15:08:00Z" },
      }),
    );
    expect(await seen()).toEqual(before);
    await server.advance("2025-03-12T15:09:00Z");
    const [bars, snapshot] = await seen();
    expect(bars.slice(0, -2)).toEqual(before[0]);
    expect(bars.at(-1).o / bars.at(-2).c).toBeCloseTo(0.5, 3);
    expect(snapshot.latestTrade.p).toBe(bars.at(-1).c);
  });

  test("a stock's day and month appear at their last bell", async () => {
    const counts = async () => [
      (await barsOf("AAPL", "1Day")).length,
      (await barsOf("AAPL", "1Month", { start: "2025-05-01" })).length,
    ];
    await server.advance("2025-05-30T19:59:59Z");
    expect(await counts()).toEqual([0, 0]);
    await server.advance(1000);
    expect(await counts()).toEqual([1, 1]);
    const { dailyBar, prevDailyBar } = await ok(single("snapshot", "AAPL"));
    expect([prevDailyBar, dailyBar]).toEqual(await barsOf("AAPL", "1Day", { start: "2025-05-29" }));
  });
});
