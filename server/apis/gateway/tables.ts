import type { Generated, Selectable } from "kysely";
import type { Schemas } from "../../../generated/gateway/handlers.ts";
import type { Json } from "../../runtime/database/schema.ts";
import type { Market } from "../../trading/market/listing.ts";

export type StrategyFields = Required<Omit<Schemas["NewStrategy"], "status">>;

interface StrategiesTable {
  id: Generated<number>;
  user_id: string;
  market: Market;
  symbol: string | null;
  status: Schemas["Strategy"]["status"];
  fields: Json<StrategyFields>;
  run_id: string | null;
  created_at: Date;
  updated_at: Date;
}

export type StrategyRow = Selectable<StrategiesTable>;

interface IndicatorsTable {
  id: Generated<number>;
  user_id: string;
  name: string;
  description: string;
  code: string;
  created_at: Date;
  updated_at: Date;
}

export type IndicatorRow = Selectable<IndicatorsTable>;

declare module "../../runtime/database/schema.ts" {
  interface Database {
    gateway_jobs: {
      job_id: string;
      seq: number;
      user_id: string;
      key_id: number;
      kind: Schemas["JobKind"];
      market: Market;
      symbol: string;
    };
    gateway_indicators: IndicatorsTable;
    gateway_strategies: StrategiesTable;
  }
}
