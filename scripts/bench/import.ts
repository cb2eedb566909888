// Times a broker import over HTTP. Each size gets a new server, so that the peak memory is that import's own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { createJournalClient } from "../../generated/journal/client.ts";
import { adminClient, serverUrl, unwrap } from "../../server/cli/connection.ts";
import { bundle, dist, isStale } from "../bundle.mjs";
import { executionsFile } from "../support/executions-file.ts";

const SIZES = [10_000, 100_000];
const PROBE_EVERY_MS = 50;
const REPORT_PEAK = 'process.on("exit", () => console.error("peak-kb", process.resourceUsage().maxRSS))';

/** Runs `work` against a new server, and adds the server's peak resident memory to its figures. */
async function onNewServer<Figures>(
  work: (data: string) => Promise<Figures>,
): Promise<Figures & { "peak MB": number }> {
  const scratch = await mkdtemp(join(tmpdir(), "tradefloor-bench-"));
  const data = join(scratch, "data");
  const command = [`--import=data:text/javascript,${REPORT_PEAK}`, join(dist, "tradefloor.js"), "serve"];
  const server = spawn(process.execPath, [...command, "--port", "0", "--data", data], { stdio: "pipe" });
  const errors = text(server.stderr);
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on("data", (chunk) => String(chunk).includes("is listening") && resolve(undefined));
      once(server, "exit").then(async () => reject(new Error(await errors)), reject);
    });
    const figures = await work(data).finally(() => server.kill("SIGTERM"));
    return { ...figures, "peak MB": Math.round(Number(/peak-kb (\d+)/.exec(await errors)?.[1]) / 1024) };
  } finally {
    await errors;
    await rm(scratch, { recursive: true, force: true });
  }
}

async function measure(data: string, fills: number): Promise<Record<string, number>> {
  const admin = adminClient({ data });
  const body = { email: "bench@example.com", timezone: "America/New_York", plan: "unlimited" } as const;
  const { keys } = await unwrap(admin.POST("/v1/users", { body }));
  const journal = createJournalClient({ baseUrl: `${serverUrl({ data })}/journal`, key: keys.journal });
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
  return { fills, trades, seconds, "slowest other request, ms": Math.round(slowestMs) };
}

if (isStale()) await bundle();
const rows = [];
for (const fills of SIZES) rows.push(await onNewServer((data) => measure(data, fills)));
console.table(rows);
