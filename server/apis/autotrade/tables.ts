import type { Generated, Selectable } from "kysely";
import type { Schemas } from "../../../generated/autotrade/handlers.ts";
import type { Database, Json } from "../../runtime/database/schema.ts";
import type { Totals } from "../../trading/exchange/performance.ts";
import type { Order as ExchangeOrder } from "../../trading/exchange/tables.ts";
import type { Source } from "../../trading/market/listing.ts";

/** What a strategy holds, and linking it copies. */
export type Preset = Pick<Schemas["Strategy"], "strategy" | "instructions" | "allocation" | "customTickers"> &
  /** Absent until they are first set. */
  Partial<SourceChoices>;

export type SourceChoices = Pick<Schemas["Settings"], "dataSources" | "assetClassSettings">;

export type TraderSettings = Preset & SourceChoices & Pick<Schemas["Settings"], "riskTolerance" | "modelVersion">;

/** Free-text instructions as rules. */
export interface Guidance {
  avoid?: string[];
  stopLossPercent?: number;
  takeProfitPercent?: number;
  enterBelowRsi?: number;
  exitAboveRsi?: number;
}

/** What the exchange keeps for us with each order. */
export interface OrderDetails {
  payload: Schemas["OrderPayload"];
  subType: Schemas["Order"]["subType"];
  placedBy: Schemas["Order"]["placedBy"];
}

interface Listed {
  id: Generated<string>;
  seq: Generated<number>;
  created_at: Date;
}

interface Edited extends Listed {
  updated_at: Date;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    autotrade_wallets: { id: Generated<string>; user_id: string; type: "signup" | "milo" | "arena"; address: string };
    autotrade_challenges: { nonce: string; fields: Json<Schemas["Siwx"]>; expires_at: Date };
    autotrade_transactions: Listed & {
      wallet_id: string;
      type: Schemas["Transaction"]["txType"];
      signature: string;
      order_id: string | null;
      token: string;
      price_usd: string | null;
      source: Source | null;
      out_token: string | null;
      out_quantity: string | null;
      in_token: string | null;
      in_quantity: string | null;
      counterparty: string | null;
      usd_value: string | null;
      sol_value: string | null;
    };
    autotrade_strategies: Edited & {
      user_id: string;
      name: string;
      description: string | null;
      is_public: boolean;
      preset: Json<Preset>;
      version: Generated<number>;
    };
    autotrade_traders: {
      wallet_id: string;
      is_active: Generated<boolean>;
      settings: Json<TraderSettings>;
      strategy_id: string | null;
      strategy_version: number | null;
      guidance: Json<Guidance | null>;
      reviewed_at: Date | null;
      created_at: Date;
      updated_at: Date;
    };
    autotrade_diary: Listed & {
      wallet_id: string;
      log: string;
      thoughts: string;
      token: string | null;
      order_id: string | null;
      figures: Json<Record<string, number>>;
      source: Source | null;
    };
    autotrade_deployments: { strategy_id: string; id: Generated<string>; user_id: string; wallet_id: string };
    autotrade_arena_books: { wallet_id: string; at: Date; seq: Generated<number>; book: Json<Totals> };
    autotrade_quest_progress: { user_id: string; metric: string; value: string; run: number; last_day: number };
    autotrade_quest_claims: { user_id: string; quest_id: string };
    autotrade_conversations: Edited & {
      user_id: string;
      agent_type: Schemas["AgentType"];
      title: string;
      asked: Generated<number>;
      answered: Generated<number>;
    };
    autotrade_messages: {
      conversation_id: string;
      place: number;
      id: Generated<string>;
      content: string;
      created_at: Date;
    };
    autotrade_payments: { signature: string; user_id: string; payment_id: string };
  }
}

export type Wallet = Selectable<Database["autotrade_wallets"]>;
export type Order = ExchangeOrder<OrderDetails>;
export type Transaction = Selectable<Database["autotrade_transactions"]>;
export type Strategy = Selectable<Database["autotrade_strategies"]>;
export type Trader = Selectable<Database["autotrade_traders"]>;
export type DiaryEntry = Selectable<Database["autotrade_diary"]>;
export type Deployment = Selectable<Database["autotrade_deployments"]>;
export type Conversation = Selectable<Database["autotrade_conversations"]>;
export type Message = Selectable<Database["autotrade_messages"]>;
