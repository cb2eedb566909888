// How fast workers fire timers on wall time: many users' one-minute strategies, which all wake at the same close.
import { setTimeout as pause } from "node:timers/promises";
import pg from "pg";
import { createGatewayClient, unwrap } from "../../generated/gateway/client.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import { meterCpu } from "../support/cpu.ts";
import { launch, launchServer, type ServerProcess, scratchFolder } from "../support/process.ts";

const USERS = 250;
const STRATEGIES_EACH = 4;
const MINUTE_MS = 60_000;
const SYMBOLS: string[] = ["BTC/USDT", "ETH/USDT", "SOL/USDT"];

async function startStrategies({ url, createUser }: ServerProcess, user: number): Promise<void> {
  const gateway = createGatewayClient({ baseUrl: `${url}/gateway`, key: (await createUser()).keys.gateway });
  for (let each = 0; each < STRATEGIES_EACH; each++) {
    const strategy_code = `fast = EMA(close, ${5 + each})
slow = SMA(close, ${20 + (user % 40)})
df['buy'] = CROSSOVER(fast, slow)
df['sell'] = CROSSUNDER(fast, slow)`;
    const trading_config = { symbol: SYMBOLS[user % SYMBOLS.length], timeframe: "1m" } as const;
    const body = { strategy_name: "Cross", strategy_code, trading_config };
    const { strategy_id } = (await unwrap(gateway.POST("/api/agent/v1/strategies", { body }))).data;
    const start = { params: { path: { strategy_id } }, body: { status: "running" as const } };
    await unwrap(gateway.PATCH("/api/agent/v1/strategies/{strategy_id}", start));
  }
}

async function countDue(database: pg.Client, byMs: number): Promise<number> {
  const { rows } = await database.query("select count(*)::int from timers where due_at <= $1", [new Date(byMs)]);
  return rows[0].count;
}

async function measure(server: ServerProcess, data: string, database: pg.Client, count: number): Promise<object> {
  const workers = await Promise.all(Array.from({ length: count }, () => launch(["worker", "--data", data])));
  try {
    await Promise.all(workers.map((worker) => worker.printed(/running/)));
    // The first close warms the workers up.
    const closeMs = (Math.floor(Date.now() / MINUTE_MS) + 2) * MINUTE_MS;
    await pause(closeMs - 200 - Date.now());
    const timers = await countDue(database, closeMs);
    const meters = workers.map(({ child }) => meterCpu(child.pid, server.child.pid));
    while ((await countDue(database, closeMs)) === timers) await pause(20);
    const startMs = performance.now();
    while ((await countDue(database, closeMs)) > 0) await pause(50);
    const [elapsedMs, cpus] = [performance.now() - startMs, meters.map((meter) => meter())];
    const each = (totalMs: number): number => Number((totalMs / timers).toFixed(1));
    return {
      workers: count,
      timers,
      "each second": Math.round((1000 * timers) / elapsedMs),
      "Node ms each": each(cpus.reduce((sum, { nodeMs }) => sum + nodeMs, 0)),
      "PostgreSQL ms each": each(cpus[0].databaseMs),
    };
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
}

const data: string = scratchFolder();
const server: ServerProcess = await launchServer(["--no-worker", "--data", data]);
const database: pg.Client = new pg.Client(await embeddedUrlIfRunning(data));
try {
  await database.connect();
  for (let user = 0; user < USERS; user++) await startStrategies(server, user);
  console.table([await measure(server, data, database, 1), await measure(server, data, database, 2)]);
} finally {
  await database.end();
  await server.stop();
}
