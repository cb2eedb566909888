import type { Generated, Selectable } from "kysely";
import type { Schemas } from "../../../generated/gateway/handlers.ts";
import type { Json } from "../../runtime/database/schema.ts";
import type { Market, Source } from "../../trading/market/listing.ts";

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

interface Holding {
  id: Generated<number>;
  user_id: string;
  market: Market;
  symbol: string;
  source: Source;
  quantity: string;
  created_at: Date;
}

interface OrdersTable extends Holding {
  uid: string;
  side: "buy" | "sell";
  limit_price: string | null;
  fill_price: string | null;
  status: Schemas["Order"]["status"];
  note: string;
  filled_at: Date | null;
}

interface PositionsTable extends Holding {
  average_price: string;
  updated_at: Date;
}

export type StrategyRow = Selectable<StrategiesTable>;
export type OrderRow = Selectable<OrdersTable>;
export type PositionRow = Selectable<PositionsTable>;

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
    gateway_strategies: StrategiesTable;
    gateway_orders: OrdersTable;
    gateway_positions: PositionsTable;
    gateway_fills: {
      position_id: number;
      id: Generated<number>;
      is_entry: boolean;
      price: string;
      quantity: string;
      at: Date;
    };
  }
}
