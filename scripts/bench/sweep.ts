// Times a 1,000-combination tune over 10,000 bars, from request to result, and other requests while it runs.
import { setTimeout as pause } from "node:timers/promises";
import { createGatewayClient, type GatewayClient, unwrap } from "../../generated/gateway/client.ts";
import { launchServer, type ServerProcess } from "../support/process.ts";

const RUNS = 4;
const base = {
  symbol: "BTC/USDT",
  timeframe: "1H",
  startDate: "2024-01-01",
  endDate: "2025-02-20T15:00",
  commission: 0.001,
  indicatorCode: `fast = close.rolling(params.get('fast', 10)).mean()
slow = close.rolling(params.get('slow', 50)).mean()
df['buy'] = (fast > slow) & (fast.shift(1) <= slow.shift(1))
df['sell'] = (fast < slow) & (fast.shift(1) >= slow.shift(1))`,
} as const;
const parameterSpace = {
  "indicator_params.fast": { min: 5, max: 29, step: 1 },
  "indicator_params.slow": { min: 30, max: 225, step: 5 },
};

async function sweep(api: GatewayClient): Promise<number> {
  const startMs = performance.now();
  const body = { base, parameterSpace, evolution: { maxVariants: 1000 }, includeBaseline: false };
  const { job_id } = await unwrap(api.POST("/api/agent/v1/experiments/structured-tune", { body }));
  for await (const frame of api.stream("/api/agent/v1/jobs/{job_id}/stream", { params: { path: { job_id } } })) {
    if (frame.event !== "result" || !frame.data.result || !("experiment" in frame.data.result)) continue;
    const { rankedCount, training, holdout } = frame.data.result.experiment;
    if (rankedCount === 1000 && training.bars + holdout.bars === 10_000) return performance.now() - startMs;
  }
  throw new Error("The sweep did not rank 1,000 combinations over 10,000 bars.");
}

/** Asks for a price every 20 ms until `work` ends. */
async function latencyDuring(api: GatewayClient, work: Promise<unknown>): Promise<Record<string, number>> {
  const timesMs: number[] = [];
  const ended = work.then(() => true);
  do {
    const startMs = performance.now();
    await unwrap(api.GET("/api/agent/v1/price", { params: { query: { market: "Crypto", symbol: "ETH/USDT" } } }));
    timesMs.push(performance.now() - startMs);
  } while (!(await Promise.race([ended, pause(20)])));
  timesMs.sort((a, b) => a - b);
  const at = (share: number): number => Number(timesMs[Math.floor(share * (timesMs.length - 1))].toFixed(1));
  return { "price: median ms": at(0.5), "p95 ms": at(0.95), "worst ms": at(1) };
}

const server: ServerProcess = await launchServer(["--clock", "2025-06-01T00:00:00Z"]);
try {
  const api = createGatewayClient({ baseUrl: `${server.url}/gateway`, key: (await server.createUser()).keys.gateway });
  const rows: Record<string, object> = { idle: await latencyDuring(api, pause(1500)) };
  for (let run = 1; run <= RUNS; run++) {
    const running = sweep(api);
    const latency = await latencyDuring(api, running);
    rows[run === 1 ? "sweep 1, cold threads" : `sweep ${run}`] = { ...latency, "sweep ms": Math.round(await running) };
  }
  console.table(rows);
} finally {
  await server.stop();
}
