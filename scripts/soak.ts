// Ten minutes of mixed requests on the pro plan, while one more user goes through the heavy cases three times.
// SOAK_MINUTES changes the length. It fails on an unexpected status, or if the server's resident memory grows by a tenth
// from the second round to the third. A round counts with its lowest reading, since a heavy case takes memory for a while.
import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import { createClients } from "../client/all.ts";
import { apiNames } from "../generated/api-names.ts";
import { loadContract } from "../server/http/contract/load.ts";
import { Operation } from "../server/http/contract/operation.ts";
import { HEAVY_CASES, HEAVY_SETTINGS } from "./support/heavy-cases.ts";
import { launchServer } from "./support/process.ts";

const minutes = Number(process.env.SOAK_MINUTES ?? 10);
const server = await launchServer([], { ...HEAVY_SETTINGS, TRADEFLOOR_LOG_LEVEL: "info" });
const endMs = performance.now() + minutes * 60_000;
const statuses: Record<number, number> = {};

/** The first read in the API's contract that takes a key and needs no input. */
function plainRead(api: string): (key: string) => Promise<Response> {
  for (const { method, path, parameters, credentials } of Operation.allOf(loadContract(api))) {
    const header = credentials.find(({ kind }) => kind === "key")?.header;
    if (method !== "GET" || !header || parameters.some(({ required }) => required)) continue;
    return async (key) => {
      const headers = { [header]: header === "authorization" ? `Bearer ${key}` : key };
      const response = await fetch(`${server.url}/${api}${path}`, { headers });
      await response.arrayBuffer();
      return response;
    };
  }
  throw new Error(`${api} has no read that needs only a key.`);
}

const plainReads = Object.fromEntries(apiNames.map((api) => [api, plainRead(api)]));

async function bot(): Promise<void> {
  const { keys } = await server.createUser("pro");
  const { journal, gateway, predictions } = createClients(server.url, keys, { retries: 0 });
  const account_id = Number((await journal.GET("/api/v1/accounts")).data?.data.accounts[0].account_id);
  const trade = {
    account_id,
    trade_date: "2024-05-01T14:00:00Z",
    symbol: "ES",
    direction: "long",
    net_pnl: 1,
  } as const;
  const order = { marketId: "fictional-orbexin-phase-3", action: "BUY_YES", amountUsd: 0.001 } as const;
  while (performance.now() < endMs) {
    const replies = [
      await journal.POST("/api/v1/trades", { body: trade }),
      await journal.GET("/api/v1/trades"),
      await gateway.GET("/api/agent/v1/klines", {
        params: { query: { market: "Crypto", symbol: "BTC", timeframe: "1H" } },
      }),
      await predictions.POST("/api/v1/trades", {
        params: { header: { "Idempotency-Key": randomUUID() } },
        body: order,
      }),
    ];
    const responses = replies.map(({ response }) => response);
    for (const api of apiNames) responses.push(await plainReads[api](keys[api]));
    for (const { status } of responses) statuses[status] = (statuses[status] ?? 0) + 1;
    await pause(200);
  }
}

/** The resident memory in MB, each second, by round. */
const rounds: number[][] = [];

async function heavyUser(): Promise<void> {
  for (const thirdsLeft of [3, 2, 1]) {
    await pause(Math.max(0, endMs - thirdsLeft * minutes * 20_000 - performance.now()));
    rounds.push([]);
    for (const run of Object.values(HEAVY_CASES)) await run(server, (await server.createUser()).keys);
  }
}

const sampling = setInterval(() => rounds.at(-1)?.push(server.memoryMb().now), 1000);
await Promise.all([heavyUser(), ...Array.from({ length: 8 }, bot)]).finally(() => {
  clearInterval(sampling);
  return server.stop();
});

const [, middle, last] = rounds.map((samplesMb) => Math.min(...samplesMb));
console.log(`Replies by status: ${JSON.stringify(statuses)}`);
const ranges = rounds.map((samplesMb) => `${Math.min(...samplesMb)} to ${Math.max(...samplesMb)}`);
console.log(`Resident MB in each round: ${ranges.join(", ")}`);
if (last > middle * 1.1 || Object.keys(statuses).some((status) => !/^(2..|429)$/.test(status))) process.exitCode = 1;
