// Imports a million one-minute candles through the server, then loads them from the database as a backtest does.
import { unwrap } from "../../generated/platform/client.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import { createLog } from "../../server/runtime/log.ts";
import { openRuntime } from "../../server/runtime/open.ts";
import { BAR_COLUMNS, MINUTE_MS } from "../../server/trading/bars.ts";
import { loadBars } from "../../server/trading/market/load.ts";
import { simulateBars } from "../../server/trading/market/simulated/bars.ts";
import { catalogue } from "../../server/trading/market/simulated/catalogue.ts";
import { requireSymbol } from "../../server/trading/market/symbols.ts";
import { launchServer, scratchFolder } from "../support/process.ts";

const count = 1_000_000;
const [entry] = catalogue.filter(({ market }) => market === "Crypto");
const bars = await simulateBars(entry, "1m", Date.UTC(2020, 0), Date.UTC(2020, 0) + count * MINUTE_MS);
const body = [
  BAR_COLUMNS.join(),
  ...Array.from(bars.time, (_, at) => BAR_COLUMNS.map((name) => bars[name][at]).join()),
].join("\n");

const data = scratchFolder();
const server = await launchServer(["--data", data]);
try {
  let startedMs = performance.now();
  await unwrap(server.admin.POST("/v1/candles", { params: { query: { market: "Crypto", symbol: "BENCH" } }, body }));
  console.log(
    `Import of 1,000,000 candles: ${((performance.now() - startedMs) / 1000).toFixed(1)} s, peak ${server.memoryMb().peak} MB`,
  );

  const databaseUrl = String(await embeddedUrlIfRunning(data));
  const { runtime, stop } = await openRuntime({
    databaseUrl,
    log: createLog("error"),
    settings: {},
    workloads: [],
    runsWork: false,
  });
  const context = { db: runtime.db, now: new Date(), runtime };
  const timesMs: number[] = [];
  for (let run = 0; run < 5; run++) {
    startedMs = performance.now();
    const loaded = await loadBars(context, await requireSymbol(context, "BENCH"), "1m");
    timesMs.push(Math.round(performance.now() - startedMs));
    if (loaded.time.length !== count) throw new Error(`Loaded ${loaded.time.length} bars.`);
  }
  console.log(`Load of 1,000,000 stored bars, five times: ${timesMs.join(", ")} ms`);
  await stop();
} finally {
  await server.stop();
}
