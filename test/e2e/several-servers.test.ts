// Two servers that run no background work, and one `tradefloor worker`, on one PostgreSQL server.
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { createClients } from "../../client/all.ts";
import { type Launched, launch, launchServer, type ServerProcess } from "../../scripts/support/process.ts";
import { createDatabase, onPostgres } from "../support/database.ts";
import { ok } from "../support/server.ts";
import { backtest } from "./mixed-writes.ts";

let servers: ServerProcess[] = [];
let worker: Launched;
let databaseUrl: string;

beforeAll(async () => {
  databaseUrl = (await createDatabase({ empty: true })).url;
  const env = { DATABASE_URL: databaseUrl };
  // Together, so that they race to migrate.
  servers = await Promise.all([1, 2].map(() => launchServer(["--no-worker", "--clock", "2025-03-03T00:00:00Z"], env)));
  worker = await launch(["worker"], env);
  await worker.printed(/running jobs/);
});
afterAll(() => Promise.all([...servers, worker].map((process) => process?.stop())));

async function trader(plan: "free" | "unlimited" = "unlimited") {
  const user = await servers[0].createUser(plan);
  const clients = servers.map(({ url }) => createClients(url, user.keys, { retries: 0 }));
  const [{ account_id }] = (await ok(clients[1].journal.GET("/api/v1/accounts"))).data.accounts;
  const trade = {
    account_id,
    trade_date: "2025-03-01T14:00:00Z",
    symbol: "ES",
    direction: "long",
    net_pnl: 1,
  } as const;
  /** That many calls at once, split between the servers. */
  const onBoth = <T>(count: number, call: (client: (typeof clients)[0], at: number) => Promise<T>) =>
    Promise.all(Array.from({ length: count }, (_, at) => call(clients[at % 2], at)));
  return { user, clients, trade, onBoth };
}

const count = (replies: { response: Response }[], status: number) =>
  replies.filter(({ response }) => response.status === status).length;
const query = async (text: string) => (await onPostgres(text, databaseUrl)).rows;

it("share idempotency keys and trade numbers", async () => {
  const { trade, onBoth } = await trader();
  const replies = await onBoth(40, ({ journal }, at) =>
    ok(journal.POST("/api/v1/trades", { body: trade, headers: { "Idempotency-Key": `k${at >> 1}` } })),
  );
  expect(replies.map(({ data }) => data.trade.trade_number).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 40 }, (_, at) => 1 + (at >> 1)),
  );
});

it("share rate limits and quotas", async () => {
  const { onBoth } = await trader("free");
  expect(count(await onBoth(70, ({ journal }) => journal.GET("/api/v1/trades")), 200)).toBe(60 - 1);
  const { user } = await trader("free");
  const create = (at: number) =>
    servers[at % 2].admin.POST("/v1/users/{userId}/keys", {
      params: { path: { userId: user.id } },
      body: { api: "decisions" },
    });
  expect(count(await Promise.all([0, 1, 2, 3].map(create)), 201)).toBe(2 - 1);
});

it("never overdraw a balance, with the worker settling", async () => {
  const { clients, onBoth } = await trader();
  const body = { marketId: "fictional-orbexin-phase-3", action: "BUY_YES", amountUsd: 10 } as const;
  await onBoth(24, ({ predictions }, at) =>
    predictions.POST("/api/v1/trades", { params: { header: { "Idempotency-Key": `${at}` } }, body }),
  );
  await expect
    .poll(() => query("select from prediction_trades where finished_at is null"), { timeout: 60_000 })
    .toEqual([]);
  expect(
    (await ok(clients[0].predictions.GET("/api/v1/trades"))).trades.filter(({ status }) => status === "settled"),
  ).toHaveLength(10);
  expect((await ok(clients[1].predictions.GET("/api/v1/account"))).balances.cashUsd).toBe(0);
});

it("serve each other's uploads, and heed each other's revocations", async () => {
  const {
    user,
    clients: [a, b],
    trade,
  } = await trader();
  await ok(a.journal.POST("/api/v1/trades", { body: trade }));
  const params = { path: { trade_number: 1 } };
  const file = new File(["%PDF-1.7 plan"], "plan.pdf", { type: "application/pdf" });
  const { screenshot_id } = (
    await ok(a.journal.POST("/api/v1/trades/{trade_number}/screenshots", { params, body: { file } }))
  ).data;
  const download = () =>
    b.journal.GET("/api/v1/trades/{trade_number}/screenshots/{screenshot_id}", {
      params: { path: { trade_number: 1, screenshot_id } },
      parseAs: "text",
    });
  expect(await ok(download())).toBe("%PDF-1.7 plan");

  const { keys } = await ok(
    servers[0].admin.GET("/v1/users/{userId}/keys", {
      params: { path: { userId: user.id }, query: { api: "journal" } },
    }),
  );
  await ok(
    servers[0].admin.DELETE("/v1/users/{userId}/keys/{keyId}", {
      params: { path: { userId: user.id, keyId: keys[0].id } },
    }),
  );
  expect((await download()).response.status).toBe(401);
});

it("stream the progress of a job that the other queued and the worker runs", async () => {
  const [a, b] = (await trader()).clients;
  // Paused, so that the stream is open before the job starts.
  worker.child.kill("SIGSTOP");
  onTestFinished(() => void worker.child.kill("SIGCONT"));
  const { job_id } = await ok(a.gateway.POST("/api/agent/v1/backtests", { body: backtest }));
  const frames = [];
  for await (const frame of b.gateway.stream("/api/agent/v1/jobs/{job_id}/stream", { params: { path: { job_id } } })) {
    frames.push(frame);
    worker.child.kill("SIGCONT");
  }
  expect(frames.map(({ event }) => event).join()).toMatch(/^snapshot(,progress)+,result$/);
  expect(frames.at(-1)?.data).toMatchObject({ status: "succeeded" });
});

it("share the clock, and fire each due event once when both advance it", async () => {
  const { clients, onBoth } = await trader();
  const order = { market: "Crypto", symbol: "BTC/USDT", side: "buy", qty: 1, order_type: "limit" } as const;
  const { data } = await ok(
    clients[0].gateway.GET("/api/agent/v1/price", { params: { query: { market: "Crypto", symbol: "BTC" } } }),
  );
  // Just below the price, so that they wait, and the simulated price soon comes by.
  await onBoth(6, ({ gateway }, at) =>
    ok(
      gateway.POST("/api/agent/v1/quick-trade/orders", {
        body: { ...order, limit_price: Math.floor(data.price!) - 5 - at },
      }),
    ),
  );
  expect(await query("select from exchange_fills")).toEqual([]);
  const to = "2025-03-10T00:00:00.000Z";
  await Promise.all(servers.map(({ admin }) => ok(admin.POST("/v1/clock/advance", { body: { to } }))));
  expect(await query("select from exchange_fills")).toHaveLength(6);
  await ok(servers[0].admin.POST("/v1/clock/advance", { body: { to: "2025-03-11T00:00:00Z" } }));
  expect((await ok(servers[1].admin.GET("/v1/clock"))).now).toBe("2025-03-11T00:00:00.000Z");
});
