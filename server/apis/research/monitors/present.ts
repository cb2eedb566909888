import { sql } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { TIMEFRAME_MS } from "../../../trading/bars.ts";
import { found } from "../refusals.ts";
import type { MonitorRow } from "../tables.ts";

interface Details {
  id: string;
  version: number;
  strategy_id: string;
  name: string;
  event_id: string | null;
}

function present(row: MonitorRow, details: Details): Schemas["Monitor"] {
  const { id, status, symbol, timeframe, metadata, error, last_bar_ms: lastBarMs } = row;
  return {
    id,
    status,
    strategyVersionId: row.version_id,
    strategyVersion: {
      id: row.version_id,
      version: details.version,
      contentHash: row.strategy_hash,
      strategy: { id: details.strategy_id, name: details.name },
    },
    symbol,
    timeframe,
    source: row.listing.source,
    conditionRole: row.condition_role,
    triggerPolicy: row.trigger_policy,
    evaluationMode: "closed_bar",
    metadata,
    state: {
      lastBarOpenTs: lastBarMs,
      lastEvaluatedBarTs: lastBarMs,
      lastConditionValue: row.was_true,
      lastEventId: details.event_id,
      lastSkipReason: error,
      error,
      updatedAt: (lastBarMs === null ? row.created_at : new Date(lastBarMs + TIMEFRAME_MS[timeframe])).toISOString(),
    },
    createdAt: row.created_at.toISOString(),
    updatedAt: (row.updated_at ?? row.created_at).toISOString(),
  };
}

export async function presentMonitors(db: Db, monitors: MonitorRow[]): Promise<Schemas["Monitor"][]> {
  const { rows } = await sql<Details>`
    select m.id, v.version, v.strategy_id, s.name,
      (select id from research_events where monitor_id = m.id order by seq desc limit 1) as event_id
    from research_monitors m
    join research_versions v on v.id = m.version_id join research_strategies s on s.id = v.strategy_id
    where m.id = any(${monitors.map(({ id }) => id)})`.execute(db);
  const byId = new Map(rows.map((details) => [details.id, details]));
  return monitors.flatMap((monitor) => {
    const details = byId.get(monitor.id);
    return details ? [present(monitor, details)] : [];
  });
}

export async function presentMonitor(db: Db, monitor: MonitorRow): Promise<Schemas["Monitor"]> {
  return found((await presentMonitors(db, [monitor])).at(0), "monitor");
}
