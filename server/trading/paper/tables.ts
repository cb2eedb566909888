import type { Generated, Selectable } from "kysely";
import type { Json } from "../../runtime/database/schema.ts";
import type { Timeframe } from "../bars.ts";
import type { Market, Source } from "../market/listing.ts";
import type { Adjustment, SimulationState, Trade } from "../simulator/state.ts";
import type { Strategy } from "../strategy/form.ts";

interface PaperRunsTable {
  id: Generated<string>;
  user_id: string;
  api: string;
  market: Market;
  symbol: string;
  timeframe: Timeframe;
  source: Source;
  strategy: Json<Strategy>;
  /** Balance, equity, open positions and pending orders, as of the last bar stepped. */
  state: Json<SimulationState>;
  /** The latest entries that were cut down or skipped. */
  notices: Json<Adjustment[]>;
  /** Bars that open from here on are traded. */
  first_bar_ms: number;
  /** Where each series is loaded from, once its older bars have ceased to matter. */
  kept_from_ms: Json<Record<string, number>>;
  /** Bars that open before this have been stepped. */
  next_bar_ms: number;
  last_price: number | null;
  /** Why the last step could not read the market, which it tries again at each bar; or why the run has halted. */
  error: string | null;
  /** The share of one thread's time that its steps were reckoned to take when it started. */
  load: Generated<number>;
  started_at: Date;
  stopped_at: Date | null;
}

export type PaperRun = Selectable<PaperRunsTable>;

declare module "../../runtime/database/schema.ts" {
  interface Database {
    paper_runs: PaperRunsTable;
    paper_run_trades: { id: Generated<number>; run_id: string; trade: Json<Trade> };
  }
}
