// A bot's step through a month of hourly bars, beside a server that only answers with stored replies. Then a restore.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { unwrap } from "../../generated/platform/client.ts";
import { packagePath } from "../../server/runtime/package-path.ts";
import { adminToken, launchServer, type ServerProcess, scratchFolder, watch } from "../support/process.ts";

const HOURS = 720;
const ORDER_EVERY = 5;
const ROUNDS = 3;

interface Times {
  quiet: number[];
  ordering: number[];
}

/** The latest reply to each path. */
const replies: Record<string, string> = {};

function median(values: number[]): number {
  return Number(values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(2));
}

async function call(url: string, token: string, body?: object): Promise<void> {
  const headers = { Authorization: `Bearer ${token}`, "Content-Type": "application/json" };
  const response = await fetch(url, { method: body ? "POST" : "GET", headers, body: body && JSON.stringify(body) });
  const text = await response.text();
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${text}`);
  replies[new URL(url).pathname] = text;
  JSON.parse(text);
}

async function replayMonth(url: string, key: string, times: Times): Promise<void> {
  const gateway = `${url}/gateway/api/agent/v1`;
  for (let hour = 0; hour < HOURS; hour++) {
    const orders = hour % ORDER_EVERY === 0;
    const order = { market: "Crypto", symbol: "BTC/USDT", side: hour % 2 ? "sell" : "buy", qty: 0.1 };
    const startMs = performance.now();
    await call(`${url}/platform/v1/clock/advance`, adminToken, { seconds: 3600 });
    await call(`${gateway}/klines?market=Crypto&symbol=BTC/USDT&timeframe=1H&limit=200`, key);
    if (orders) await call(`${gateway}/quick-trade/orders`, key, order);
    times[orders ? "ordering" : "quiet"].push(performance.now() - startMs);
  }
}

async function compare(world: string, server: ServerProcess): Promise<object> {
  const { gateway: key } = (await server.createUser()).keys;
  const params = { path: { name: "start" } };
  await unwrap(server.admin.POST("/v1/snapshots", { body: params.path }));
  const restores: number[] = [];
  const replayAndRestore = async (times: Times): Promise<void> => {
    await replayMonth(server.url, key, times);
    const startMs = performance.now();
    await unwrap(server.admin.POST("/v1/snapshots/{name}/restore", { params }));
    restores.push(performance.now() - startMs);
  };
  const [warmUp, ours, bare] = [0, 1, 2].map((): Times => ({ quiet: [], ordering: [] }));
  await replayAndRestore(warmUp);

  const file = join(scratchFolder(), "replies.json");
  writeFileSync(file, JSON.stringify(replies));
  const yardstick = watch(
    spawn(process.execPath, ["--import", "tsx", packagePath("scripts/bench/replay/bare-express.ts"), file]),
  );
  try {
    const [bareUrl] = await yardstick.printed(/http\S+/);
    await replayMonth(bareUrl, key, warmUp);
    for (let round = 0; round < ROUNDS; round++) {
      await replayAndRestore(ours);
      await replayMonth(bareUrl, key, bare);
    }
  } finally {
    await yardstick.stop();
  }
  return {
    world,
    "step ms": median(ours.quiet),
    "bare step ms": median(bare.quiet),
    "with an order ms": median(ours.ordering),
    "bare with an order ms": median(bare.ordering),
    "restore ms": median(restores),
    "new server ms": Math.round(server.startMs),
  };
}

const rows: object[] = [];
for (const [world, flags] of Object.entries({ "no seed": [], seeded: ["--seed", "7"] })) {
  const server = await launchServer(["--temporary", "--clock", "2025-01-01T00:00:00Z", ...flags]);
  rows.push(await compare(world, server).finally(() => server.stop()));
}
console.table(rows);
