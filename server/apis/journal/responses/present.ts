import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { audit } from "../envelope.ts";
import type { ResponseRow } from "./queries.ts";

const TRADE_PROTOCOL_TYPES = ["pre_trade", "in_trade", "post_trade"] as const;

function head(row: ResponseRow): Omit<Schemas["TradeProtocolResponse"], "source"> {
  const { id, protocol_id, protocol_type, protocol_name, status, completion_pct } = row;
  const completed_at = row.completed_at && timestamp(row.completed_at);
  return { response_id: id, protocol_id, protocol_type, protocol_name, status, completion_pct, completed_at };
}

export function summariseResponse(row: ResponseRow): Schemas["ProtocolResponseSummary"] {
  return { ...head(row), trade_number: row.trade_number, ...audit(row) };
}

/** One response for each type: the newest completed one, else the newest draft. `rows` come newest first. */
export function presentTradeResponses(tradeId: number, rows: ResponseRow[]): Schemas["TradeProtocolResponse"][] {
  return TRADE_PROTOCOL_TYPES.flatMap((type) => {
    const candidates = rows.filter((row) => row.protocol_type === type);
    const row = candidates.find(({ status }) => status === "completed") ?? candidates[0];
    return row ? { ...head(row), source: row.trade_id === tradeId ? "trade" : "source" } : [];
  });
}
