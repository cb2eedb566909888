// One user does their worst while another reads a page. It fails if a read takes 250 ms, or the process 700 MB.
import { setTimeout as pause } from "node:timers/promises";
import { createJournalClient, type JournalClient, unwrap } from "../../generated/journal/client.ts";
import { HEAVY_CASES, HEAVY_SETTINGS } from "../support/heavy-cases.ts";
import { launchServer, type ServerProcess } from "../support/process.ts";

const MAX_READ_MS = 250;
const MAX_MEMORY_MB = 700;

async function createReader({ url, createUser }: ServerProcess): Promise<JournalClient> {
  const reader = createJournalClient({ baseUrl: `${url}/journal`, key: (await createUser()).keys.journal, retries: 0 });
  const { account_id } = (await unwrap(reader.GET("/api/v1/accounts"))).data.accounts[0];
  const body = { account_id, trade_date: "2024-05-01T14:00:00Z", symbol: "ES", direction: "long", net_pnl: 1 } as const;
  for (let count = 0; count < 50; count++) await unwrap(reader.POST("/api/v1/trades", { body }));
  await unwrap(reader.GET("/api/v1/trades"));
  return reader;
}

async function slowestReadMs(reader: JournalClient, work: Promise<unknown>): Promise<number> {
  const ended = work.then(() => true);
  ended.catch(() => {});
  let slowestMs = 0;
  do {
    const startMs = performance.now();
    await unwrap(reader.GET("/api/v1/trades"));
    slowestMs = Math.max(slowestMs, performance.now() - startMs);
  } while (!(await Promise.race([ended, pause(10, false)])));
  return Math.round(slowestMs);
}

async function measure(server: ServerProcess): Promise<Record<string, object>> {
  const reader = await createReader(server);
  const rows: Record<string, object> = {};
  for (const [name, run] of Object.entries(HEAVY_CASES)) {
    if (!name.includes(process.env.BENCH_CASE ?? "")) continue;
    const { keys } = await server.createUser();
    const startMs = performance.now();
    const readMs = await slowestReadMs(reader, run(server, keys));
    const { peak } = server.memoryMb();
    const seconds = Number(((performance.now() - startMs) / 1000).toFixed(1));
    rows[name] = { seconds, "slowest read, ms": readMs, "peak MB so far": peak };
    if (readMs >= MAX_READ_MS || peak >= MAX_MEMORY_MB) process.exitCode = 1;
  }
  return rows;
}

const server: ServerProcess = await launchServer(["--clock", "2026-03-02T12:00:00Z"], HEAVY_SETTINGS);
console.table(await measure(server).finally(() => server.stop()));
if (process.exitCode) console.error(`A read took ${MAX_READ_MS} ms or more, or the process ${MAX_MEMORY_MB} MB.`);
