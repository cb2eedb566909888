import { Counter, collectDefaultMetrics, Histogram, Registry } from "prom-client";
import type { RequestRecord } from "../runtime/request-log.ts";

/** This process's Prometheus metrics. */
export const metrics: Registry = new Registry();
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

export function countRequest({ api, operation_id, status, duration_ms }: RequestRecord): void {
  requests.inc({ api, operation: operation_id ?? "unknown", status });
  durations.observe({ api }, duration_ms / 1000);
}
