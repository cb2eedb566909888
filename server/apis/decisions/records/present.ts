import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Decision } from "../tables.ts";

export function statusOf({ outcome, result }: Decision): Schemas["Status"] {
  return outcome?.status ?? (result === "pending" ? "in_progress" : "not_graded");
}

/** Every user may read this, so it names the agent and never the account or the key. */
export function presentRecord(record: Decision): Schemas["FullRecord"] {
  const { record_id, quality_breakdown, abuse_flags, producer_snapshot, outcome } = record;
  return {
    record_id,
    ...record.submission,
    created_at: record.created_at.toISOString(),
    status: statusOf(record),
    quality_score: record.quality_pct / 100,
    quality_breakdown,
    abuse_flags,
    producer_snapshot,
    result_bucket: outcome?.result_bucket ?? null,
    final_outcome: outcome,
    invalidation_triggered: outcome?.metrics?.stop_loss_triggered ?? false,
  };
}
