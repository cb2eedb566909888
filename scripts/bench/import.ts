// Times a broker import over HTTP. Each size gets a new server, so that the peak memory is that import's own.
import { setTimeout as pause } from "node:timers/promises";
import { createJournalClient, unwrap } from "../../generated/journal/client.ts";
import { executionsFile } from "../support/executions-file.ts";
import { launchServer, type ServerProcess } from "../support/process.ts";

const SIZES = [10_000, 100_000];
const PROBE_EVERY_MS = 50;

async function measure(server: ServerProcess, fills: number): Promise<Record<string, number>> {
  const body = { email: "bench@example.com", timezone: "America/New_York", plan: "unlimited" } as const;
  const { keys } = await unwrap(server.admin.POST("/v1/users", { body }));
  const journal = createJournalClient({ baseUrl: `${server.url}/journal`, key: keys.journal });
  const [{ account_id }] = (await unwrap(journal.GET("/api/v1/accounts"))).data.accounts;
  const file = new File([executionsFile(fills)], "executions.csv");

  let importing = true;
  let slowestMs = 0;
  const probing = (async (): Promise<void> => {
    for (; importing; await pause(PROBE_EVERY_MS)) {
      const sentMs = performance.now();
      await unwrap(journal.GET("/api/v1/accounts"));
      slowestMs = Math.max(slowestMs, performance.now() - sentMs);
    }
  })();
  const startMs = performance.now();
  const reply = await unwrap(journal.POST("/api/v1/imports", { body: { file, account_id } })).finally(() => {
    importing = false;
  });
  const seconds = Number(((performance.now() - startMs) / 1000).toFixed(2));
  await probing;

  const trades = reply.data.import.trades_created;
  if (trades !== fills / 2) throw new Error(`${fills} fills gave ${trades} trades, not ${fills / 2}.`);
  const peakMb = server.memoryMb().peak;
  return { fills, trades, seconds, "slowest other request, ms": Math.round(slowestMs), "peak MB": peakMb };
}

const rows = [];
for (const fills of SIZES) {
  const server = await launchServer();
  rows.push(await measure(server, fills).finally(() => server.stop()));
}
console.table(rows);
