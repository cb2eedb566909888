// Times paging, statistics and export over HTTP on a journal of 100,000 trades.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "kysely";
import { createJournalClient } from "../../generated/journal/client.ts";
import { createPlatformClient } from "../../generated/platform/client.ts";
import { apis } from "../../server/apis/index.ts";
import { accountsOf } from "../../server/apis/journal/accounts/queries.ts";
import { insertTrades, type NewTrade } from "../../server/apis/journal/trades/store.ts";
import { unwrap } from "../../server/cli/connection.ts";
import { transact } from "../../server/runtime/context.ts";
import { startEmbeddedPostgres } from "../../server/runtime/database/embedded/start.ts";
import { createLog } from "../../server/runtime/log.ts";
import { type RunningServer, startServer } from "../../server/start.ts";

const TRADES = 100_000;
const PAGE = 50;
const SYMBOLS = ["MES", "MNQ", "MCL", "MGC", "ZN", "6E"];
const STATS = ["summary", "equity-curve", "by-symbol", "by-strategy", "by-day", "by-weekday", "by-hour"];
const adminToken = "bench-admin-token";

/** Some 55 trades a day for five years, in pairs that share a timestamp. */
function trade(account_id: number, index: number): NewTrade {
  const netCents = ((index * 7919) % 40_001) - 19_000;
  return {
    account_id,
    trade_date: new Date(Date.UTC(2020, 0, 1) + Math.floor(index / 2) * 3_150_000),
    holding_time: index % 900,
    symbol: SYMBOLS[index % SYMBOLS.length],
    asset_type: "futures",
    direction: index % 3 ? "long" : "short",
    quantity: 1 + (index % 5),
    multiplier: 5,
    net_pnl: netCents / 100,
    gross_pnl: (netCents + 124) / 100,
    fees: 1.24,
    rr_realized: netCents / 10_000,
  };
}

async function medianMs(runs: number, url: string, key: string): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const startMs = performance.now();
    const response = await fetch(url, { headers: { "X-API-Key": key } });
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
    times.push(performance.now() - startMs);
  }
  return Number(times.sort((a, b) => a - b)[runs >> 1].toFixed(1));
}

async function measure({ url, runtime }: RunningServer): Promise<Record<string, number>> {
  const admin = createPlatformClient({ baseUrl: `${url}/platform`, token: adminToken });
  const body = { email: "bench@example.com", timezone: "America/New_York", plan: "unlimited" } as const;
  const { id, keys } = await unwrap(admin.POST("/v1/users", { body }));
  const [main] = await accountsOf(runtime.db, id);
  const trades = Array.from({ length: TRADES }, (_, index) => trade(main.id, index));
  await transact(runtime, ({ db, now }) => insertTrades(db, id, now, trades));
  // Autovacuum does this within a minute of a large import.
  await sql`vacuum analyze journal_trades`.execute(runtime.db);

  const journal = createJournalClient({ baseUrl: `${url}/journal`, key: keys.journal });
  const nearTheEnd = { to: trades[2 * PAGE - 1].trade_date.toISOString() };
  const cursor =
    (await unwrap(journal.GET("/api/v1/trades", { params: { query: nearTheEnd } }))).meta.next_cursor ?? "";
  const last = await unwrap(journal.GET("/api/v1/trades", { params: { query: { cursor } } }));
  if (last.meta.has_more || last.data.count !== PAGE) throw new Error("The cursor does not lead to a full last page.");

  const time = (runs: number, path: string): Promise<number> =>
    medianMs(runs, `${url}/journal/api/v1${path}`, keys.journal);
  await time(100, "/trades");
  const figures: Record<string, number> = {
    "first page": await time(101, "/trades"),
    "last page": await time(101, `/trades?cursor=${cursor}`),
  };
  for (const route of STATS) figures[`stats/${route}`] = await time(5, `/stats/${route}?range=all`);
  figures["CSV export"] = await time(1, "/exports");
  return figures;
}

const scratch = await mkdtemp(join(tmpdir(), "tradefloor-bench-"));
const postgres = await startEmbeddedPostgres({ dataDir: join(scratch, "data") });
try {
  const place = { host: "127.0.0.1", port: 0, databaseUrl: postgres.url };
  const server = await startServer({ ...place, apis, adminToken, settings: {}, log: createLog("error") });
  const figures = await measure(server).finally(() => server.stop());
  console.table(Object.entries(figures).map(([request, ms]) => ({ trades: TRADES, request, "median ms": ms })));
} finally {
  await postgres.stop();
  await rm(scratch, { recursive: true, force: true });
}
