import { sql } from "kysely";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Context } from "../runtime/context.ts";
import type { RequestRecord } from "../runtime/request-log.ts";

const metrics: Registry = new Registry();
collectDefaultMetrics({ register: metrics, eventLoopMonitoringPrecision: 100 });

const requests: Counter = new Counter({
  name: "tradefloor_requests_total",
  help: "Requests answered.",
  labelNames: ["api", "operation", "status"],
  registers: [metrics],
});

const durations: Histogram = new Histogram({
  name: "tradefloor_request_duration_seconds",
  help: "Time from a request's arrival to its reply.",
  labelNames: ["api"],
  registers: [metrics],
});

const backlog: Gauge = new Gauge({
  name: "tradefloor_backlog",
  help: "Unfinished jobs and overdue timers, over all processes.",
  labelNames: ["of"],
  registers: [metrics],
});

/** This process's metrics, in Prometheus text format. */
export async function readMetrics({ db, now }: Context): Promise<string> {
  const { rows } = await sql<Record<string, number>>`select
    (select count(*) from jobs where status in ('queued', 'running')) as jobs,
    (select count(*) from timers where due_at <= ${now}) as timers`.execute(db);
  for (const [of, count] of Object.entries(rows[0])) backlog.set({ of }, count);
  return metrics.metrics();
}

export function countRequest({ api, operation_id, status, duration_ms }: RequestRecord): void {
  requests.inc({ api, operation: operation_id ?? "unknown", status });
  durations.observe({ api }, duration_ms / 1000);
}
