// The worst that one user can ask of a server, for the `isolation` benchmark and the soak. Each case throws if it is not
// answered as it should be.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { WebSocket } from "ws";
import { unwrap } from "../../generated/platform/client.ts";
import type { ServerProcess } from "./process.ts";

type Keys = Record<string, string>;
// biome-ignore lint/suspicious/noExplicitAny: most of these requests break their contract, so no client's types fit.
type Reply = { status: number; body: any };

/** `keys` are those of a new user with no rate limits. */
export type HeavyCase = (server: ServerProcess, keys: Keys) => Promise<unknown>;

/** The server must allow webhooks to loopback. */
export const HEAVY_SETTINGS: NodeJS.ProcessEnv = { TRADEFLOOR_WEBHOOKS_ALLOW_PRIVATE: "1" };

const GATEWAY = "/gateway/api/agent/v1";
const RESEARCH = "/research/public/v1";
const BTC = { market: "Crypto", symbol: "BTC/USDT" };

async function send(server: ServerProcess, keys: Keys, route: string, body?: object): Promise<Reply> {
  const [method, path] = route.split(" ");
  const key = keys[path.split("/")[1]];
  const headers = {
    authorization: `Bearer ${key}`,
    "x-api-key": key,
    "apca-api-secret-key": key,
    accept: "application/json, text/event-stream",
  };
  const isForm = body instanceof FormData;
  const response = await fetch(server.url + path, {
    method,
    headers: isForm ? headers : { ...headers, "content-type": "application/json" },
    body: isForm || body instanceof ArrayBuffer ? body : JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

function expectStatus(reply: Reply, ...statuses: number[]): Reply["body"] {
  if (statuses.includes(reply.status)) return reply.body;
  throw new Error(
    `Expected ${statuses.join(" or ")}, got ${reply.status}: ${JSON.stringify(reply.body).slice(0, 300)}`,
  );
}

/** The same request, `count` times at once. */
function burst(count: number, route: string, body: () => string | object, ...statuses: number[]): HeavyCase {
  return async (server, keys) => {
    const made = body();
    // Encoded once, or this process would be too busy to time the reader.
    const sent = new TextEncoder().encode(typeof made === "string" ? made : JSON.stringify(made)).buffer;
    const replies = await Promise.all(Array.from({ length: count }, () => send(server, keys, route, sent)));
    for (const reply of replies) expectStatus(reply, ...statuses);
  };
}

const list = (item: string, count: number): string => `[${`${item},`.repeat(count - 1)}${item}]`;
const toolCall = (items: number): string =>
  `{"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"list_trades","arguments":{"symbol":${list('"a"', items)}}}}`;

async function isSimulated({ admin }: ServerProcess): Promise<boolean> {
  return (await unwrap(admin.GET("/v1/clock"))).mode === "simulated";
}

/** A simulated clock is moved; wall time is waited for. */
async function passMinutes({ admin }: ServerProcess, minutes: number): Promise<void> {
  const { data: clock } = await admin.GET("/v1/clock");
  if (clock?.mode === "wall") return pause(60_000 - (Date.now() % 60_000) + 5_000);
  const to = new Date(Date.parse(String(clock?.now)) + minutes * 60_000).toISOString();
  const { error } = await admin.POST("/v1/clock/advance", { body: { to } });
  if (error) throw new Error(error.detail);
}

function rankingStrategy(ranks: number, status: number): HeavyCase {
  const strategy_code = `x = close * 0
for w in range(${5000 - ranks}, 5000):
    x = x + close.rolling(w).rank()
y = close.rolling(100000).mean()
df["buy"] = x > y
df["sell"] = x < y`;
  return async (server, keys) => {
    const strategy = { strategy_name: "Ranks", strategy_code, trading_config: { symbol: BTC.symbol, timeframe: "1m" } };
    const { data } = expectStatus(await send(server, keys, `POST ${GATEWAY}/strategies`, strategy), 200);
    const route = `PATCH ${GATEWAY}/strategies/${data.strategy_id}`;
    expectStatus(await send(server, keys, route, { status: "running" }), status);
    if (status === 200) await passMinutes(server, 2);
    expectStatus(await send(server, keys, route, { status: "stopped" }), 200);
  };
}

async function importFile(server: ServerProcess, keys: Keys, text: string): Promise<Reply> {
  const { data } = expectStatus(await send(server, keys, "GET /journal/api/v1/accounts"), 200);
  const form = new FormData();
  form.set("account_id", String(data.accounts[0].account_id));
  form.set("file", new File([text], "fills.csv"));
  return send(server, keys, "POST /journal/api/v1/imports", form);
}

const FILLS_HEADER = "Date/Time,Symbol,Side,Quantity,Price";
const TWO_FILLS = "\n2025-03-03 15:00:00,AAPL,Buy,1,100\n2025-03-03 16:00:00,AAPL,Sell,1,101";

function imports(text: () => string): HeavyCase {
  return async (server, keys) => {
    const file = text();
    for (const reply of await Promise.all([1, 2, 3, 4].map(() => importFile(server, keys, file))))
      expectStatus(reply, 201, 400);
  };
}

/** While the sweep runs, four others import four files each and one of them backtests. Then it is cancelled. */
const sweepAmongOthers: HeavyCase = async (server, keys) => {
  const indicatorCode = "df['buy'] = close > close.rolling(params.get('n', 5)).median()\ndf['sell'] = close < open";
  const sweep = {
    base: { ...BTC, timeframe: "5m", startDate: "2024-01-01", endDate: "2024-11-30", indicatorCode },
    parameterSpace: { "indicator_params.n": { min: 1, max: 4000, step: 1 } },
    evolution: { maxVariants: 4000 },
  };
  const { data } = expectStatus(await send(server, keys, `POST ${GATEWAY}/experiments/structured-tune`, sweep), 202);
  await pause(3000);
  const others = await Promise.all([1, 2, 3, 4].map(async () => (await server.createUser()).keys));
  const files = others.flatMap((other) => [1, 2, 3, 4].map(() => importFile(server, other, FILLS_HEADER + TWO_FILLS)));
  for (const reply of await Promise.all(files)) expectStatus(reply, 201);
  const backtest = { ...BTC, code: indicatorCode, start_date: "2024-01-01", end_date: "2024-03-31" };
  const small = expectStatus(await send(server, others[0], `POST ${GATEWAY}/backtests`, backtest), 202).data.job_id;
  while ((await send(server, others[0], `GET ${GATEWAY}/jobs/${small}`)).body.data.status !== "succeeded")
    await pause(100);

  const { user_id: userId, status } = (await send(server, keys, `GET ${GATEWAY}/jobs/${data.job_id}`)).body.data;
  if (status !== "running") throw new Error(`The others' work ended only when the sweep had ${status}.`);
  const { data: unfinished } = await server.admin.GET("/v1/users/{userId}/jobs", { params: { path: { userId } } });
  const path = { userId, jobId: String(unfinished?.jobs[0].id) };
  await server.admin.POST("/v1/users/{userId}/jobs/{jobId}/cancel", { params: { path } });
};

const isPositive = (id: string, ref: string): object => ({
  id,
  kind: "compare",
  op: "gt",
  left: { ref },
  right: { const: 0 },
});

/** It enters on the node `enter`. */
function graphOf(nodes: object[]): object {
  const action = { side: "long", sizing: { mode: "fixed", value: 1 } };
  const strategy = { kind: "strategy", entry: { kind: "entry", trigger: { ref: "enter" }, action } };
  return { signalGraph: { protocol: "traseq.signal-graph", version: 2, nodes, strategy }, settings: {} };
}

function largestGraph(): object {
  const lengths = Array.from({ length: 499 }, (_, at) => at + 2);
  return graphOf([
    ...lengths.map((length) => ({ id: `sma${length}`, kind: "indicator", indicator: "sma", args: { length } })),
    ...lengths.map((length) => isPositive(`up${length}`, `sma${length}`)),
    { id: "enter", kind: "all", items: lengths.map((length) => ({ ref: `up${length}` })) },
  ]);
}

const silentReceiver: HeavyCase = async (server, keys) => {
  const receiver = createServer(() => {}).listen(0, "127.0.0.1");
  await once(receiver, "listening");
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;
  const call = async (route: string, body?: object): Promise<Reply["body"]> =>
    expectStatus(await send(server, keys, route.replace(" ", ` ${RESEARCH}`), body), 200, 201);
  try {
    const nodes = [{ id: "price", kind: "market", field: "close" }, isPositive("enter", "price")];
    const { id } = await call("POST /strategies", { name: "Always", ...graphOf(nodes) });
    const version = await call(`POST /strategies/${id}/versions/finalize`, { version: 1 });
    const { endpoint } = await call("POST /webhook-endpoints", { url });
    const watched = { symbol: "BTCUSDT", timeframe: "1h", conditionRole: "entry_condition" };
    const monitor = await call("POST /signal-monitors", {
      ...watched,
      strategyVersionId: version.id,
      triggerPolicy: "every_closed_bar_true",
    });
    if (await isSimulated(server)) await passMinutes(server, 30 * 1440);
    else await call(`POST /webhook-endpoints/${endpoint.id}/test`);
    await call(`DELETE /signal-monitors/${monitor.id}`);
    await call(`DELETE /webhook-endpoints/${endpoint.id}`);
  } finally {
    receiver.close().closeAllConnections();
  }
};

const script = (code: string) => (): object => ({ strategy_name: "Loop", strategy_code: code });

/** Each connection gets every coin's bars, trades and quotes. */
async function streamsThroughAJump(server: ServerProcess, keys: Keys): Promise<void> {
  const url = `${server.url.replace("http", "ws")}/brokerage/v1beta3/crypto/us`;
  const headers = { "APCA-API-SECRET-KEY": keys.brokerage };
  const sockets = Array.from({ length: 20 }, () => new WebSocket(url, { headers }));
  /** The answer comes after all that is due. */
  const subscribe = (socket: WebSocket): Promise<void> =>
    new Promise((resolve, reject) => {
      socket.on("message", (frame: Buffer) => frame.includes('"subscription"') && resolve());
      socket.once("close", (code) => reject(new Error(`A stream closed with ${code}.`)));
      socket.send(JSON.stringify({ action: "subscribe", bars: ["*"], trades: ["*"], quotes: ["*"] }));
    });
  await Promise.all(sockets.map((socket) => once(socket, "open").then(() => subscribe(socket))));
  await passMinutes(server, 60);
  await Promise.all(sockets.map(subscribe));
  for (const socket of sockets) socket.close();
}

/** As many orders as an account may have: half fill at one open, and half expire at one bell. */
async function aFullBook(server: ServerProcess, keys: Keys): Promise<void> {
  const call = async (route: string, body?: object): Promise<Reply["body"]> =>
    expectStatus(await send(server, keys, route.replace(" ", " /brokerage/v2"), body), 200, 207);
  const passTheBell = async (): Promise<void> => {
    const { timestamp, next_close } = await call("GET /clock");
    if (await isSimulated(server))
      await passMinutes(server, 1 + (Date.parse(next_close) - Date.parse(timestamp)) / 60_000);
  };
  const stocks: { symbol: string }[] = await call("GET /assets?asset_class=us_equity");
  await passTheBell();
  for (let at = 0; at < 1_000; at++) {
    const kind = at % 2 ? { type: "limit", limit_price: 0.5, qty: 1 } : { type: "market", notional: 10 };
    await call("POST /orders", { symbol: stocks[at % 49].symbol, side: "buy", time_in_force: "day", ...kind });
  }
  await passTheBell();
  await call("GET /account/portfolio/history?period=1W&timeframe=1Min&intraday_reporting=continuous");
  await call("DELETE /positions?cancel_orders=true");
}

export const HEAVY_CASES: Record<string, HeavyCase> = {
  "25,000 bad executions, 20 at once": burst(
    20,
    "PUT /journal/api/v1/trades/1/executions",
    () => `{"entries":${list("{}", 25_000)}}`,
    400,
  ),
  "140,000 bad graph nodes, 10 at once": burst(
    10,
    `POST ${RESEARCH}/strategies/validate`,
    () => `{"signalGraph":{"nodes":${list("{}", 140_000)}}}`,
    400,
    200,
  ),
  "4 MiB of bad graph nodes, 10 at once": burst(
    10,
    `POST ${RESEARCH}/strategies/validate`,
    () => `{"signalGraph":{"nodes":${list("{}", 1_390_000)}}}`,
    400,
  ),
  "A sound graph of 1,000 nodes, 20 at once": burst(20, `POST ${RESEARCH}/strategies/validate`, largestGraph, 200),
  "An object of 100,000 fields, 10 at once": burst(
    10,
    "POST /journal/api/v1/trades",
    () => `{${Array.from({ length: 100_000 }, (_, at) => `"${at.toString(36)}x":0`)}}`,
    400,
  ),
  "An MCP list of 8,000, 20 at once": burst(20, "POST /journal/mcp", () => toolCall(8_000), 200),
  "An MCP list of 290,000, 10 at once": burst(10, "POST /journal/mcp", () => toolCall(290_000), 200),
  "A script that loops over a long text, 20 at once": burst(
    20,
    `POST ${GATEWAY}/strategies`,
    script(`t = "${"a".repeat(30_000)}"\nfor a in range(999):\n for b in range(999):\n  x = t.upper()`),
    400,
  ),
  "A script at the limit of steps, 20 at once": burst(
    20,
    `POST ${GATEWAY}/strategies`,
    script("for a in range(999):\n for b in range(999):\n  x = close.rolling(b + 1).mean()"),
    400,
  ),
  "A running strategy of 10 long ranks": rankingStrategy(10, 200),
  "One of 190, which is refused": rankingStrategy(190, 400),
  "A sweep of 4,000, beside 16 imports and a backtest": sweepAmongOthers,
  "HTML nested 200,000 deep, 4 at once": imports(() => `<html>${"<b>".repeat(200_000)}`),
  "A header of 100,000 commas, 4 at once": imports(() => FILLS_HEADER + ",".repeat(100_000) + TWO_FILLS.repeat(2000)),
  "The regime of 2,000,000 bars, 12 at once": burst(
    12,
    `POST ${GATEWAY}/experiments/regime/detect`,
    () => ({ ...BTC, timeframe: "1m", startDate: "2021-09-01", endDate: "2025-05-31" }),
    200,
  ),
  "A silent webhook receiver, for 30 days": silentReceiver,
  "20 streams of every coin, through an hour's jump": streamsThroughAJump,
  "1,000 orders that fill at one open or expire at one bell": aFullBook,
};
