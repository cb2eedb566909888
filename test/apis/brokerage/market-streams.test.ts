import { once } from "node:events";
import { request } from "node:http";
import fc from "fast-check";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { brokerageApi } from "../../../server/apis/brokerage/api.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { loadBars } from "../../../server/trading/market/load.ts";
import { requireSymbol } from "../../../server/trading/market/symbols.ts";
import { adminToken, ok, type TestOptions, TestServer, type TestUser, useServer } from "../../support/server.ts";
import { openSocket, socketUrl, subscribeToMarket } from "./sockets.ts";
import { alpaca3, alpaca5, behindTls } from "./vendors.ts";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const [STOCKS, CRYPTO] = ["/v2/iex", "/v1beta3/crypto/us"];
const errors: string[] = [];
const server = useServer({
  clock: "2025-03-03T15:00:00Z",
  ownPorts: { brokerage: 0 },
  log: createLog("error", { write: (line) => errors.push(line) }),
});
let user: TestUser;
let on: { baseUrl: string; key: string };
beforeAll(async () => {
  user = await server.createUser();
  on = user.on("brokerage");
});

const nowMs = async () => (await server.runtime.clock.now()).getTime();
const iso = (ms: number) => new Date(ms).toISOString().replace(".000", "");
const auth = (secret: string) => ({ action: "auth", key: "any", secret });

/** The market's own bars, from a time up to the clock. */
function storedBars(symbol: string, fromMs: number, timeframe: "1m" | "1d" = "1m") {
  return server.transact(async (context) => {
    const bars = await loadBars(context, await requireSymbol(context, symbol), timeframe, { fromMs });
    const { open, high, low, close, volume } = bars;
    return Array.from(bars.time, (ms, at) => ({
      t: iso(ms),
      o: open[at],
      h: high[at],
      l: low[at],
      c: close[at],
      v: volume[at],
    }));
  });
}

/** Advances to 15:00 UTC on the next Monday, when stocks trade. */
async function toNextSession() {
  const week = Math.floor(((await nowMs()) - 4 * DAY) / (7 * DAY)) + 1;
  return Date.parse((await server.advance(iso(week * 7 * DAY + 4 * DAY + 15 * HOUR))).now);
}

async function greeted(url: string, options = {}) {
  const client = await openSocket(url, options);
  expect(await client.next()).toEqual([{ T: "success", msg: "connected" }]);
  return client;
}

async function secondServer(options: TestOptions = {}) {
  const other = await new TestServer({ databaseUrl: server.options.databaseUrl, runsWork: false, ...options }).start();
  let stopping: Promise<void> | undefined;
  const stop = () => {
    stopping ??= other.stop();
    return stopping;
  };
  onTestFinished(stop);
  return { stop, on: { ...on, baseUrl: `${other.url}/brokerage` } };
}

describe("the vendor's clients", () => {
  /** Resolves with the first call of each listener, once the clock has moved a minute. */
  const firstOf = (stream, listeners: string[]) =>
    Promise.all(listeners.map((name) => new Promise((heard) => stream[name](heard))));

  it.each([
    ["stockStream", STOCKS, "AAPL"],
    ["cryptoStream", CRYPTO, "BTC/USD"],
  ])("version 5 gets bars, trades and quotes from its %s", async (name, path, symbol) => {
    const startMs = await nowMs();
    const stream = alpaca5(on).marketData[name]({ url: socketUrl(on, path), reconnect: false });
    onTestFinished(() => stream.disconnect());
    const heard = firstOf(stream, ["onBar", "onTrade", "onQuote", "onDailyBar"]);
    for (const channel of ["Bars", "Trades", "Quotes", "DailyBars"]) stream[`subscribeFor${channel}`]([symbol]);
    stream.connect();
    await new Promise((subscribed) => stream.once("subscription", subscribed));
    await server.advance(MINUTE);

    const [{ o, h, l, c, v }] = await storedBars(symbol, startMs);
    const timestamp = new Date(startMs + MINUTE);
    expect(await heard).toMatchObject([
      { symbol, timestamp: new Date(startMs), open: o, high: h, low: l, close: c, volume: v },
      { symbol, timestamp, price: c, size: v },
      { symbol, timestamp, bidPrice: c, askPrice: c },
      { symbol, close: c },
    ]);
  });

  it.each([
    ["data_stream_v2", "Stock", "AAPL"],
    ["crypto_stream_v1beta3", "Crypto", "BTC/USD"],
  ])("version 3 gets bars, trades and quotes from its %s", async (name, kind, symbol) => {
    const startMs = await nowMs();
    // Its stock stream takes TLS for granted, whatever address it is given.
    const stream = alpaca3(kind === "Stock" ? await behindTls(on) : on)[name];
    onTestFinished(() => stream.disconnect());
    const heard = firstOf(stream, [`on${kind}Bar`, `on${kind}Trade`, `on${kind}Quote`]);
    stream.connect();
    await new Promise((connected) => stream.onConnect(connected));
    stream.subscribe({ bars: [symbol], trades: [symbol], quotes: [symbol] });
    await once(stream.conn, "message");
    expect(stream.getSubscriptions()).toMatchObject({ bars: [symbol], trades: [symbol], dailyBars: [] });
    await server.advance(MINUTE);

    const [{ c, v }] = await storedBars(symbol, startMs);
    const Timestamp = new Date(startMs + MINUTE);
    expect(await heard).toMatchObject([
      { Timestamp: new Date(startMs), Volume: v, [kind === "Stock" ? "ClosePrice" : "Close"]: c },
      { Timestamp, Price: c },
      { Timestamp, BidPrice: c, AskPrice: c },
    ]);
  });

  it("version 5 gives up on a wrong key", async () => {
    const stream = alpaca5({ ...on, key: "wrong" }).marketData.stockStream({ url: socketUrl(on, STOCKS) });
    stream.connect();
    expect(await stream.whenAuthenticated()).toMatchObject({ status: "server_rejected", code: 402 });
  });
});

describe("following the clock", () => {
  it("sends a bar when it has closed, unasked, and not a second before", async () => {
    const startMs = await nowMs();
    const client = await subscribeToMarket(on, STOCKS, { bars: ["AAPL"] });
    await server.advance(59_000);
    expect(await client.take()).toEqual([]);
    await server.advance(1_000);
    expect(await client.next()).toMatchObject([{ T: "b", S: "AAPL", ...(await storedBars("AAPL", startMs))[0] }]);
  });

  it("sends a jump whole and in order, on another server too, and the same as many steps do", async () => {
    const startMs = await nowMs();
    const channels = { bars: ["MSFT", "AAPL"], trades: ["AAPL"], quotes: ["MSFT"], dailyBars: ["AAPL"] };
    const stepping = await subscribeToMarket(on, STOCKS, channels);
    const distant = await subscribeToMarket((await secondServer()).on, STOCKS, channels);
    const stepped = [];
    for (const ms of [1, 90_000, 7 * MINUTE, 6 * HOUR, 17 * HOUR + 30_000, 31 * MINUTE]) {
      await server.advance(ms);
      stepped.push(...(await stepping.take()));
    }
    await server.advance(7 * DAY);
    stepped.push(...(await stepping.take()));

    expect(await distant.take()).toEqual(stepped);
    const bars = stepped.filter(({ T, S }) => T === "b" && S === "AAPL");
    expect(bars.length).toBeGreaterThan(5 * 390);
    expect(bars).toMatchObject(await storedBars("AAPL", startMs));
    expect(stepped).toHaveLength(5 * bars.length);
    const dueMs = stepped.filter(({ T }) => T !== "d").map(({ T, t }) => Date.parse(t) + (T === "b" ? MINUTE : 0));
    expect(dueMs).toEqual(dueMs.toSorted((a, b) => a - b));
    // The subscription began after the open, and the day still counts from there.
    const [day] = await storedBars("AAPL", Date.parse("2025-03-03"), "1d");
    const t = "2025-03-03T05:00:00Z";
    expect(stepped.findLast((entry) => entry.T === "d" && entry.t === t)).toMatchObject({ ...day, t });
  });

  it("follows a running clock with no gap", async () => {
    const startMs = Math.floor((await nowMs()) / MINUTE) * MINUTE;
    const client = await subscribeToMarket(on, CRYPTO, { bars: ["ETH/USD"] });
    await ok(server.admin.POST("/v1/clock/run", { body: { speed: 6_000 } }));
    const bars = [];
    while (bars.length < 20) bars.push(...(await client.next()));
    await ok(server.admin.POST("/v1/clock/run", { body: { speed: 0 } }));
    expect([...bars, ...(await client.take())]).toMatchObject(await storedBars("ETH/USD", startMs));
  });

  it("takes `*`, sends nothing twice, and sends what was due before an unsubscription", async () => {
    await toNextSession();
    const client = await subscribeToMarket(on, STOCKS, { bars: ["*", "AAPL", "NOSUCH"] });
    await server.advance(MINUTE);
    const symbols = (await client.change({ action: "unsubscribe", bars: ["*"] })).map(({ S }) => S);
    expect(symbols).toEqual([...new Set(symbols)]);
    expect(symbols).toEqual(expect.arrayContaining(["AAPL", "MSFT", "SPY"]));
    await server.advance(MINUTE);
    expect((await client.take()).map(({ S }) => S)).toEqual(["AAPL"]);
  });

  it("holds delayed_sip 15 minutes back", async () => {
    const startMs = await nowMs();
    const client = await subscribeToMarket(on, "/v2/delayed_sip", { trades: ["AAPL"] });
    await server.advance(MINUTE);
    expect(await client.take()).toMatchObject([{ t: iso(startMs - 14 * MINUTE) }]);
  });

  it("reports a halt that is staged for this very minute, and has no bars during it", async () => {
    const startMs = await nowMs();
    const client = await subscribeToMarket(on, STOCKS, { bars: ["NVDA"], statuses: ["NVDA"] });
    await ok(
      server.admin.POST("/v1/market-events", { body: { market: "USStock", symbol: "NVDA", kind: "halt", minutes: 5 } }),
    );
    await server.advance(6 * MINUTE);
    expect(await client.take()).toMatchObject([
      { T: "s", sc: "H", t: iso(startMs) },
      { T: "s", sc: "T", t: iso(startMs + 5 * MINUTE) },
      { T: "b", t: iso(startMs + 5 * MINUTE) },
    ]);
  });

  it("gives daily candles a trade at the bell and no minute bar, at the price from before a later split", async () => {
    const mondayMs = (await toNextSession()) - 15 * HOUR;
    const [monday, tuesday] = [0, DAY].map((ms) => iso(mondayMs + ms).slice(0, 10));
    const client = await subscribeToMarket(on, STOCKS, { bars: ["ACME"], trades: ["ACME"] });
    await server.importCandles(
      "USStock",
      "ACME",
      `date,open,high,low,close,volume\n${monday},100,102,99,101,500\n${tuesday},50,52,49,51,900`,
      "1d",
    );
    await ok(
      server.admin.POST("/v1/splits", {
        body: { symbol: "ACME", date: tuesday, new_shares: 2, old_shares: 1 },
      }),
    );
    await server.advance(2 * DAY);
    expect(await client.take()).toMatchObject([
      { T: "t", p: 101, s: 500, t: `${monday}T20:00:00Z` },
      { T: "t", p: 51, s: 900, t: `${tuesday}T20:00:00Z` },
    ]);
  });

  it("closes at a restore, and a new connection gets the restored world's bars", async () => {
    await ok(server.admin.POST("/v1/snapshots", { body: { name: "calm" } }));
    const first = await subscribeToMarket(on, CRYPTO, { orderbooks: ["BTC/USD"] });
    await server.advance(2 * MINUTE);
    const books = await first.take();
    expect(books).toMatchObject([{ T: "o", r: true }, { T: "o" }]);
    await ok(server.admin.POST("/v1/snapshots/{name}/restore", { params: { path: { name: "calm" } } }));
    expect(await first.closed).toBe(1012);
    const second = await subscribeToMarket(on, CRYPTO, { orderbooks: ["BTC/USD"] });
    await server.advance(2 * MINUTE);
    expect(await second.take()).toEqual(books);
  });
});

describe("refusals", () => {
  it("answers each wrong message with the vendor's code, and stays open", async () => {
    const client = await greeted(socketUrl({ baseUrl: server.running.ownUrls.brokerage }, STOCKS));
    const refusal = async (message: unknown) => (await client.ask(message))[0];
    expect(await refusal({ action: "subscribe", bars: ["AAPL"] })).toMatchObject({
      code: 401,
      msg: "not authenticated",
    });
    expect(await client.ask(auth(on.key))).toEqual([{ T: "success", msg: "authenticated" }]);
    expect(await refusal(auth(on.key))).toMatchObject({ code: 403 });
    expect(await refusal({ action: "subscribe", bars: ["AAPL"], orderbooks: ["AAPL"] })).toMatchObject({ code: 410 });
    expect(await refusal({ action: "subscribe", bars: "AAPL" })).toMatchObject({
      code: 400,
      detail: expect.stringMatching(/^bars must be array/),
    });
    expect(await refusal({ action: "subscribe", candles: [] })).toMatchObject({
      code: 400,
      detail: "candles is not a known field.",
    });
    for (const message of [null, [], "auth", {}, { action: "dance" }])
      expect(await refusal(message)).toMatchObject({ code: 400 });
    const bars = Array.from({ length: 5_001 }, (_, at) => `S${at}`);
    expect(await refusal({ action: "subscribe", bars })).toMatchObject({ code: 405 });
    expect(await refusal({ action: "subscribe", trades: ["SPY"] })).toMatchObject({
      T: "subscription",
      bars: [],
      trades: ["SPY"],
      corrections: ["SPY"],
    });
  });

  it("answers any bytes with 400, and closes on a message that is too large", async () => {
    const headers = { "Content-Type": "application/msgpack", "APCA-API-SECRET-KEY": on.key };
    const client = await greeted(socketUrl(on, CRYPTO), { headers });
    await client.next();
    const nestedLists = [Buffer.alloc(60_000, Buffer.from([0xdc, 0x27, 0x10])), Buffer.alloc(60_000, 0x91)];
    for (const bytes of [...nestedLists, ...fc.sample(fc.uint8Array({ maxLength: 40 }), { seed: 5, numRuns: 200 })]) {
      client.socket.send(bytes);
      expect(await client.next()).toMatchObject([{ T: "error", code: 400 }]);
    }
    client.socket.send(Buffer.alloc(256 * 1024 + 1));
    expect(await client.closed).toBe(1009);
  });

  it.each([
    ["/v1beta1/news", /^insufficient subscription: News and options are out of scope/],
    ["/v1beta1/indicative", /out of scope/],
    ["/v2/otc", /iex, sip, delayed_sip/],
  ])("says that %s is not served", async (path, words) => {
    const client = await greeted(socketUrl(on, path));
    expect(await client.ask(auth(on.key))).toMatchObject([{ code: 409, msg: expect.stringMatching(words) }]);
  });

  it("refuses another API's key, a foreign page and an unknown path", async () => {
    const client = await greeted(socketUrl(on, STOCKS));
    expect(await client.ask(auth(user.keys.journal))).toMatchObject([{ code: 402, msg: "auth failed" }]);
    await expect(openSocket(socketUrl(on, STOCKS), { origin: "https://example.com" })).rejects.toThrow("403");
    await greeted(socketUrl(on, STOCKS), { origin: server.url });
    await expect(openSocket(socketUrl(on, "/nowhere"))).rejects.toThrow("404");
  });

  it("holds the free plan to one connection and 30 symbols, and logs each connection", async () => {
    const free = await server.createUser({ plan: "free" });
    const first = await subscribeToMarket(free.on("brokerage"), STOCKS, { bars: ["*"] });
    expect(await first.ask({ action: "subscribe", quotes: ["*"] })).toMatchObject([{ code: 405 }]);
    const second = await greeted(socketUrl(on, "/v2/sip"));
    expect(await second.ask(auth(free.keys.brokerage))).toMatchObject([{ code: 406 }]);
    first.socket.close();
    await first.closed;
    await subscribeToMarket(free.on("brokerage"), STOCKS);

    const log = await ok(server.admin.GET("/v1/users/{userId}/requests", { params: { path: { userId: free.id } } }));
    expect(log.requests.map(({ operation_id, status }) => `${operation_id} ${status}`)).toEqual([
      "streamStocks 101",
      "streamStocks 429",
      "streamStocks 101",
    ]);
  });

  it("runs drills as a connection authenticates", async () => {
    const drilled = await server.createUser();
    for (const fault of ["server_error", "rate_limited", "drop_reply"] as const) {
      const body = { api: "brokerage", operation_id: "streamCrypto", fault } as const;
      await ok(server.admin.POST("/v1/users/{userId}/drills", { params: { path: { userId: drilled.id } }, body }));
    }
    const answer = async () => (await greeted(socketUrl(on, CRYPTO))).ask(auth(drilled.keys.brokerage));
    expect(await answer()).toMatchObject([{ code: 500 }]);
    expect(await answer()).toMatchObject([{ code: 406 }]);
    await expect(answer()).rejects.toThrow("closed with 1006");
    expect(await answer()).toMatchObject([{ msg: "authenticated" }]);
  });

  it("still serves an ordinary request that offers to upgrade to HTTP/2", async () => {
    const headers = {
      Connection: "Upgrade",
      Upgrade: "h2c",
      Authorization: `Bearer ${adminToken}`,
      "Content-Type": "application/json",
    };
    const sent = request(`${server.url}/platform/v1/users`, { method: "POST", headers, agent: false });
    const [response] = await once(sent.end(JSON.stringify({ email: "java@example.com" })), "response");
    expect(response.resume().statusCode).toBe(201);
  });
});

describe("endings", () => {
  it("sends no frame that breaks the contract", async () => {
    const streamCrypto = { ...brokerageApi.sockets!.streamCrypto, welcome: [{ T: "success", msg: "hello" }] };
    const apis = [{ ...brokerageApi, sockets: { ...brokerageApi.sockets, streamCrypto } }];
    const client = await greeted(socketUrl((await secondServer({ apis, log: createLog("silent") })).on, CRYPTO));
    expect(await client.ask(auth(on.key))).toMatchObject([{ T: "error", code: 500 }]);
    expect(await client.closed).toBe(1011);
  });

  it("ends a client that writes and never reads", async () => {
    const client = await greeted(socketUrl(on, STOCKS), {
      autoPong: false,
      headers: { "APCA-API-SECRET-KEY": on.key },
    });
    const bars = Array.from({ length: 4_000 }, (_, at) => `NO SUCH SYMBOL ${at}`);
    for (let sent = 0; sent < 20; sent++) client.send({ action: "subscribe", bars });
    expect(await client.closed).toBe(1008);
    expect(client.frames.pop()).toMatchObject([{ code: 400, detail: expect.stringMatching(/^Too many messages/) }]);
  });

  it("ends a disabled user's stream, and no other", async () => {
    const leaver = await server.createUser();
    const [ended, kept] = [
      await subscribeToMarket(leaver.on("brokerage"), CRYPTO),
      await subscribeToMarket(on, CRYPTO),
    ];
    await ok(
      server.admin.PATCH("/v1/users/{userId}", { params: { path: { userId: leaver.id } }, body: { disabled: true } }),
    );
    expect(await ended.next()).toMatchObject([{ code: 402, detail: expect.stringContaining("disabled") }]);
    expect(await ended.closed).toBe(1008);
    expect(await kept.take()).toEqual([]);
  });

  it("cuts off a silent stranger and a slow reader, serves the one who keeps up, and says goodbye as it stops", async () => {
    const strict = await secondServer({
      settings: {
        TRADEFLOOR_STREAM_AUTH_SECONDS: "0.05",
        TRADEFLOOR_STREAM_STALL_SECONDS: "0.9",
      },
    });
    const stranger = await greeted(socketUrl(strict.on, CRYPTO));
    expect(await stranger.next()).toMatchObject([{ code: 404, msg: "auth timeout" }]);

    const quick = await subscribeToMarket(on, CRYPTO, { bars: ["BTC/USD"] });
    // To the server, a client that answers no ping is one that has read nothing.
    const slow = await greeted(socketUrl(strict.on, CRYPTO), {
      autoPong: false,
      headers: { "APCA-API-SECRET-KEY": on.key },
    });
    await slow.before({ action: "subscribe", bars: ["BTC/USD"] }, ([{ T }]) => T === "subscription");
    await server.advance(10 * DAY);
    const whole = await quick.take();
    expect(whole).toHaveLength(14_400);
    expect(await slow.closed).toBe(1008);
    expect(slow.frames.pop()).toMatchObject([{ code: 407, msg: "slow client" }]);
    expect(JSON.stringify(slow.frames).length).toBeLessThan(300 * 1024);
    expect(slow.frames.flat()).toEqual(whole.slice(0, slow.frames.flat().length));

    const last = await subscribeToMarket(strict.on, CRYPTO);
    await strict.stop();
    expect(await last.closed).toBe(1001);
    expect(errors).toEqual([]);
  });
});
