// Times the wisdom query over 10,000 and then 100,000 decisions, all on the one symbol that it asks for.
import { type RawBuilder, sql } from "kysely";
import { createDecisionsClient, type DecisionsClient, unwrap } from "../../generated/decisions/client.ts";
import { countRecords } from "../../server/apis/decisions/wisdom/counts.ts";
import { createDb, createPool } from "../../server/runtime/database/connect.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import type { Db } from "../../server/runtime/database/schema.ts";
import { createLog } from "../../server/runtime/log.ts";
import { median } from "../support/median.ts";
import { launchServer, type ServerProcess, scratchFolder } from "../support/process.ts";

const RUNS = 61;
const QUERIES = {
  "symbol only": {},
  "time frame and perspective": { time_frame_type: "swing", perspective_type: "technical" },
  "direction, method and quality": { direction: "bullish", method: "rsi", min_quality_score: 0.6 },
} as const;

function pick(choices: string[]): RawBuilder<string> {
  return sql`(${choices}::text[])[1 + floor(random() * ${choices.length})]`;
}

/** Copies the one graded record with varied search columns, since the API allows one call per 15 minutes. */
async function grow(db: Db, from: number, to: number): Promise<void> {
  await db.transaction().execute(async (trx) => {
    await sql`select setseed(${1 / to})`.execute(trx);
    await sql`insert into decisions (record_id, direction, time_frame_type, perspective_type, method, result, quality_pct,
        user_id, agent_id, market, symbol, experience_type, signal_pattern, conditions, factor_names, words, abuse_flags,
        submission, quality_breakdown, producer_snapshot, outcome, created_at, settled_at)
      select 'dec_20250106_' || lpad(to_hex(copy), 8, '0'), ${pick(["bullish", "bearish", "neutral"])},
        ${pick(["day_trade", "swing", "position", "long_term"])}, ${pick(["technical", "fundamental", "sentiment", "macro"])},
        ${pick(["rsi", "macd", "dcf", "options_flow"])},
        ${pick(["strong_correct", "weak_correct", "weak_incorrect", "strong_incorrect"])}, 40 + floor(random() * 61),
        user_id, agent_id, market, symbol, experience_type, signal_pattern, conditions, factor_names, words, abuse_flags,
        submission, quality_breakdown, producer_snapshot, outcome, created_at, settled_at
      from decisions, generate_series(${from + 1}::int, ${to}::int) copy where seq = 1`.execute(trx);
    await countRecords(trx, sql`seq > ${from}`, 1);
  });
  await sql`vacuum analyze`.execute(db);
}

async function timeQueries(api: DecisionsClient, size: number): Promise<number[]> {
  const ask = (filters: object): Promise<number> =>
    unwrap(api.GET("/api/v1/wisdom/query", { params: { query: { symbol: "NVDA", ...filters } } })).then(
      ({ index }) => index.total_matches,
    );
  if ((await ask({})) !== size) throw new Error(`The query does not count ${size} decisions.`);
  const medians: number[] = [];
  for (const filters of Object.values(QUERIES)) {
    const times: number[] = [];
    // The first half warms up. A repeated query is free of charge, but is computed afresh.
    for (let run = 0; run < 2 * RUNS; run++) {
      const startMs = performance.now();
      await ask(filters);
      times.push(performance.now() - startMs);
    }
    medians.push(median(times.slice(RUNS)));
  }
  return medians;
}

async function measure(server: ServerProcess, db: Db): Promise<void> {
  const api = createDecisionsClient({
    baseUrl: `${server.url}/decisions`,
    key: (await server.createUser()).keys.decisions,
  });
  const call = {
    symbol: "NVDA",
    agent_id: "bench",
    data_cutoff: "2025-01-06T00:00:00Z",
    direction: "bullish",
  } as const;
  const key_factors = [{ factor: "RSI 14 turned up from 31" }];
  await unwrap(
    api.POST("/api/v1/decisions/submit", {
      body: { ...call, key_factors, time_frame: { type: "swing", horizon_days: 5 } },
    }),
  );
  await unwrap(server.admin.POST("/v1/clock/advance", { body: { to: "2025-01-14T00:00:00Z" } }));
  await grow(db, 1, 10_000);
  const small = await timeQueries(api, 10_000);
  await grow(db, 10_000, 100_000);
  const large = await timeQueries(api, 100_000);
  const rows = Object.keys(QUERIES).map((query, at) => ({
    query,
    "10,000: median ms": Number(small[at].toFixed(1)),
    "100,000: median ms": Number(large[at].toFixed(1)),
    ratio: Number((large[at] / small[at]).toFixed(2)),
  }));
  console.table(rows);
  if (rows.some(({ ratio }) => ratio > 2)) throw new Error("Ten times the decisions took more than twice the time.");
}

const dataDir: string = scratchFolder();
const server: ServerProcess = await launchServer(["--data", dataDir, "--clock", "2025-01-06T16:00:00Z"]);
try {
  const db = createDb(createPool(String(await embeddedUrlIfRunning(dataDir)), createLog("error"), 1));
  await measure(server, db).finally(() => db.destroy());
} finally {
  await server.stop();
}
