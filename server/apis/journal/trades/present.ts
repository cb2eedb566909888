import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { confirmationsOnTrade } from "../confirmations/queries.ts";
import { audit, type JournalContext, numberOrNull } from "../envelope.ts";
import { executionsOf, presentExecution } from "../executions/queries.ts";
import { presentTradeResponses } from "../responses/present.ts";
import { responsesOnTrades } from "../responses/queries.ts";
import { presentScreenshot, screenshotsOf } from "../screenshots/queries.ts";
import { tagsOnTrade } from "../tags/queries.ts";
import { sourceIdOf, type TradeHead, type TradeRow } from "./queries.ts";

type Trade = Schemas["Trade"];
type Attachments = Pick<Trade, "executions" | "tags" | "confirmations" | "screenshots" | "protocol_responses">;

/** What a trade's detail and its export hold beyond its summary. */
type Particulars = Omit<Schemas["ExportedTrade"], keyof Schemas["TradeSummary"] | "currency" | "tags" | "executions">;

export function summariseTrade(row: TradeHead): Schemas["TradeSummary"] {
  return {
    trade_number: row.trade_number,
    trade_date: timestamp(row.trade_date),
    realized_at: timestamp(row.realized_at),
    symbol: row.symbol,
    asset_type: row.asset_type,
    direction: row.direction,
    quantity: numberOrNull(row.quantity),
    gross_pnl: Number(row.gross_pnl),
    fees: Number(row.fees),
    net_pnl: Number(row.net_pnl),
    account: { account_id: row.account_id, name: row.account_name, currency: row.currency },
    grade: row.trade_quality_grade,
    strategy: row.strategy,
    setup: row.setup,
    top_tag: row.top_tag,
    is_copy: row.source_trade_id !== null,
    is_archived: row.archived_at !== null,
  };
}

export function particularsOf(row: TradeRow): Particulars {
  return {
    multiplier: Number(row.multiplier),
    asset_config: row.asset_config,
    sl_price: numberOrNull(row.sl_price),
    tp_price: numberOrNull(row.tp_price),
    rr_expected: numberOrNull(row.rr_expected),
    rr_realized: numberOrNull(row.rr_realized),
    total_points: numberOrNull(row.total_points),
    holding_time: row.holding_time,
    emotional_state: row.emotional_state,
    market_condition: row.market_condition,
    trading_session: row.trading_session,
    volume: row.volume,
    news_events: row.news_events,
    bias: row.bias,
    confidence_level: row.confidence_level,
    setup_quality: row.setup_quality,
    exit_type: row.exit_type,
    thought_process: row.thought_process,
    mistakes_made: row.mistakes_made,
    learning_notes: row.learning_notes,
    general_notes: row.general_notes,
    source_trade_number: row.source_trade_number,
  };
}

/** Leaves out the parts that the key has no scope to read. */
function present({ caller }: JournalContext, row: TradeRow, attachments: Required<Attachments>): Trade {
  const { screenshots, protocol_responses, ...unscoped } = attachments;
  const mayRead = (part: string): boolean => caller.key?.scopes.includes(`read:${part}`) ?? true;
  return {
    ...summariseTrade(row),
    ...particularsOf(row),
    strategy_id: row.strategy_id,
    setup_id: row.setup_id,
    is_copy_source: row.is_copy_source,
    ...unscoped,
    ...(mayRead("screenshots") && { screenshots }),
    ...(mayRead("protocols") && { protocol_responses }),
    archived_at: row.archived_at && timestamp(row.archived_at),
    ...audit(row),
  };
}

export function presentNewTrade(context: JournalContext, row: TradeRow): Trade {
  return present(context, row, {
    executions: [],
    tags: [],
    confirmations: [],
    screenshots: [],
    protocol_responses: [],
  });
}

export async function presentTrade(context: JournalContext, row: TradeRow): Promise<Trade> {
  const { db, baseUrl } = context;
  const sourceId = sourceIdOf(row);
  return present(context, row, {
    executions: (await executionsOf(db, [row.id])).map(presentExecution),
    tags: await tagsOnTrade(db, row.id),
    confirmations: await confirmationsOnTrade(db, sourceId),
    screenshots: (await screenshotsOf(db, sourceId)).map((file) => presentScreenshot(baseUrl, row.trade_number, file)),
    protocol_responses: presentTradeResponses(row.id, await responsesOnTrades(db, [row.id, sourceId])),
  });
}
