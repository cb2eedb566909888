import type { Generated, Selectable } from "kysely";
import type { Schemas } from "../../../generated/decisions/handlers.ts";
import type { Json } from "../../runtime/database/schema.ts";
import type { Market } from "../../trading/market/listing.ts";

export type Submission = Schemas["Submission"];
export type Result = Schemas["Bucket"] | "pending" | "data_unavailable" | "not_graded";

interface DecisionsTable {
  seq: Generated<number>;
  record_id: string;
  user_id: string;
  key_id: number | null;
  agent_id: string;
  market: Market;
  symbol: string;
  direction: Schemas["Direction"] | "";
  time_frame_type: string;
  perspective_type: string;
  method: string;
  experience_type: string;
  signal_pattern: string;
  result: Result;
  quality_pct: number;
  conditions: string[];
  factor_names: string[];
  words: string[];
  abuse_flags: Schemas["AbuseFlags"];
  submission: Json<Submission>;
  quality_breakdown: Json<Schemas["QualityBreakdown"]>;
  producer_snapshot: Json<Schemas["Producer"]>;
  outcome: Json<Schemas["Outcome"] | null>;
  created_at: Date;
  settled_at: Date | null;
}

export type Tally = Record<"submissions" | "evaluated" | "strong_correct" | "strong_incorrect", number>;
type ProducerCount =
  keyof Tally | "quality_pct_sum" | "bullish" | "bearish" | "flagged" | "claims" | "claimed" | "claims_met";

interface ProducersTable extends Record<ProducerCount, Generated<number>> {
  agent_id: string;
  user_id: string;
  last_submitted_at: Date;
}

export type Decision = Selectable<DecisionsTable>;
export type Producer = Selectable<ProducersTable>;
export type Usage = Record<"queries" | "checks" | "bonus", number>;

declare module "../../runtime/database/schema.ts" {
  interface Database {
    decisions: DecisionsTable;
    decision_producers: ProducersTable;
    decision_days: Tally & { day: string; symbol: string };
    /** A trigger keeps it. The period is a month, such as `2025-01`, or `all`. */
    decision_periods: Tally & { period: string; symbol: string };
    decision_knowledge: Schemas["Knowledge"] & { symbol: string; rank: number; version: string };
    decision_usage: Record<keyof Usage, Generated<number>> & { user_id: string; day: string };
    decision_paid_queries: { user_id: string; digest: Buffer; expires_at: Date };
  }
}
