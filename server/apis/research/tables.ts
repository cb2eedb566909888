import type { Generated, Selectable } from "kysely";
import type { Schemas } from "../../../generated/research/handlers.ts";
import type { Json } from "../../runtime/database/schema.ts";
import type { Timeframe } from "../../trading/bars.ts";
import type { Listing } from "../../trading/market/listing.ts";
import type { Strategy } from "../../trading/strategy/form.ts";

/** A version as its author sent it. */
export type Content = Partial<Record<"signalGraph" | "strategyAst" | "settings", Record<string, unknown>>>;

interface Numbered {
  id: Generated<string>;
  seq: Generated<number>;
}

interface StrategiesTable extends Numbered {
  workspace_id: string;
  name: string;
  description: string | null;
  last_version: Generated<number>;
  primary_version_id: string | null;
  trashed_at: Date | null;
  created_at: Date;
  updated_at: Date;
}

interface VersionsTable {
  id: Generated<string>;
  strategy_id: string;
  version: number;
  status: Schemas["Version"]["status"];
  content: Json<Content>;
  hash: string;
  forked_from_id: string | null;
  created_at: Date;
  finalized_at: Date | null;
}

interface BacktestsTable extends Numbered {
  job_id: string;
  workspace_id: string;
  strategy_id: string;
  version_id: string;
  config: Json<Schemas["BacktestConfig"]>;
  listing: Json<Listing>;
  from_ms: number;
  to_ms: number;
  warnings: string[];
  is_primary: Generated<boolean>;
  summary: Json<Schemas["Summary"] | null>;
  view_token: Generated<string>;
  outcome: "succeeded" | "failed" | "cancelled" | null;
}

interface MonitorsTable extends Numbered {
  workspace_id: string;
  version_id: string;
  status: Schemas["Monitor"]["status"];
  symbol: string;
  listing: Json<Listing>;
  timeframe: Timeframe;
  condition_role: Schemas["ConditionRole"];
  trigger_policy: Schemas["TriggerPolicy"];
  metadata: Json<Record<string, unknown>>;
  strategy: Json<Strategy>;
  strategy_hash: string;
  first_bar_ms: number;
  kept_from_ms: Json<Record<string, number>>;
  next_bar_ms: number;
  last_bar_ms: number | null;
  /** The share of one thread's time that its steps were reckoned to take when it was made. */
  load: Generated<number>;
  was_true: Generated<boolean>;
  error: string | null;
  created_at: Date;
  /** Null until it is first changed. */
  updated_at: Date | null;
}

interface EndpointsTable extends Numbered {
  workspace_id: string;
  url: string;
  description: string | null;
  secret: string;
  status: Schemas["WebhookEndpoint"]["status"];
  created_at: Date;
  /** Null until it is first changed. */
  updated_at: Date | null;
}

interface DeliveriesTable extends Numbered {
  endpoint_id: string;
  event_id: string;
  status: "pending" | "delivered" | "failed";
  attempts: Generated<number>;
  response_status: number | null;
  error: string | null;
  next_attempt_at: Date | null;
}

interface BlocksTable extends Numbered {
  workspace_id: string;
  name: string;
  description: string | null;
  type: Schemas["Block"]["type"];
  category: Schemas["BlockCategory"];
  tokens: Json<Schemas["Tokens"]>;
  tags: string[];
  indicator_family: string | null;
  direction: Schemas["Block"]["direction"];
  exclusive_group: string | null;
  created_at: Date;
  updated_at: Date;
}

interface ComparisonsTable extends Numbered {
  workspace_id: string;
  name: string;
  notes: string | null;
  created_at: Date;
  updated_at: Date;
}

interface AnalysesTable extends Numbered {
  job_id: string;
  workspace_id: string;
  backtest_id: string;
  source: Listing["source"];
  title: string;
  description: string | null;
  scenarios: Json<Schemas["AnalysisRun"]["scenarios"]>;
  outcome: "partial_failed" | "failed" | null;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    research_workspaces: { id: string; owner_id: string; name: string; created_at: Date };
    research_members: { workspace_id: string; user_id: string; role: Schemas["Role"]; joined_at: Date };
    research_invitations: {
      hash: Buffer;
      workspace_id: string;
      inviter_id: string;
      role: Schemas["Role"];
      expires_at: Date;
    };
    research_credits: { workspace_id: string; month: Date; used: string };
    research_strategies: StrategiesTable;
    research_versions: VersionsTable;
    research_backtests: BacktestsTable;
    research_results: { backtest_id: string; kind: "trades" | "equity"; chunk: number; items: Json<unknown[]> };
    research_blocks: BlocksTable;
    research_comparisons: ComparisonsTable;
    research_comparison_members: { comparison_id: string; backtest_id: string; position: number };
    research_analyses: AnalysesTable;
    research_monitors: MonitorsTable;
    research_events: Numbered & { workspace_id: string; monitor_id: string; payload: Json<Schemas["EventPayload"]> };
    research_endpoints: EndpointsTable;
    research_deliveries: DeliveriesTable;
  }
}

export type StrategyRow = Selectable<StrategiesTable>;
export type VersionRow = Selectable<VersionsTable>;
export type BacktestRow = Selectable<BacktestsTable>;
export type MonitorRow = Selectable<MonitorsTable>;
export type EndpointRow = Selectable<EndpointsTable>;
export type DeliveryRow = Selectable<DeliveriesTable>;
export type BlockRow = Selectable<BlocksTable>;
export type ComparisonRow = Selectable<ComparisonsTable>;
export type AnalysisRow = Selectable<AnalysesTable>;
