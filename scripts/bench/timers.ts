// What one timer costs: many users' paper strategies, woken bar by bar as they are on wall time.
import { createSignalsClient, type Schemas, unwrap } from "../../generated/signals/client.ts";
import { meterCpu } from "../support/cpu.ts";
import { launchServer, type ServerProcess } from "../support/process.ts";

const START_MS: number = Date.parse("2025-01-06T16:00:00Z");
const BAR_MS: number = 5 * 60_000;
const STRATEGIES = 200;
const BARS = 10;
const ASSETS: string[] = ["BTC", "ETH", "SOL"];

async function startStrategy({ url, createUser }: ServerProcess, index: number): Promise<void> {
  const signals = createSignalsClient({ baseUrl: `${url}/signals`, key: (await createUser()).keys.signals });
  const entry: Schemas["NewStrategy"]["entry"] = [
    { name: "macd_bullish_cross", signal_type: "TRIGGER", timeframe: "5m", params: {} },
    {
      name: "is_above_sma",
      signal_type: "FILTER",
      timeframe: "5m",
      params: { window: 10 + (index % 40) },
    },
  ];
  const body = { name: "Momentum", asset: ASSETS[index % ASSETS.length], status: "paper" as const, entry };
  await unwrap(signals.POST("/api/v1/strategies", { body }));
}

async function passBar({ admin }: ServerProcess, bar: number): Promise<number> {
  const body = { to: new Date(START_MS + bar * BAR_MS).toISOString() };
  return (await unwrap(admin.POST("/v1/clock/advance", { body }))).timers_fired;
}

async function measure(server: ServerProcess): Promise<object> {
  for (let index = 0; index < STRATEGIES; index++) await startStrategy(server, index);
  await passBar(server, 1);
  const [startMs, cpu] = [performance.now(), meterCpu(server.child.pid, server.child.pid)];
  let timers = 0;
  for (let bar = 2; bar < 2 + BARS; bar++) timers += await passBar(server, bar);
  const each = (totalMs: number): number => Number((totalMs / timers).toFixed(1));
  const { nodeMs, databaseMs } = cpu();
  return {
    timers,
    "ms each": each(performance.now() - startMs),
    "Node ms": each(nodeMs),
    "PostgreSQL ms": each(databaseMs),
  };
}

const server: ServerProcess = await launchServer(["--clock", new Date(START_MS).toISOString()]);
console.table([await measure(server).finally(() => server.stop())]);
