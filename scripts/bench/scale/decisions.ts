import { sql } from "kysely";
import { unwrap } from "../../../generated/platform/client.ts";
import { countRecords } from "../../../server/apis/decisions/wisdom/counts.ts";
import { copyRow, inTurn, NOW, PAST, type Prepare, reads, sender } from "./subject.ts";

export const decisions: Prepare = async ({ url, admin, createUser }, db) => {
  const send = sender(`${url}/decisions/api/v1`, { "X-API-Key": (await createUser()).keys.decisions });
  let nowMs = Date.parse(NOW);
  async function submit(): Promise<{ record_id: string }> {
    // A key may call a symbol only once in 15 minutes.
    nowMs += 16 * 60_000;
    await unwrap(admin.POST("/v1/clock/advance", { body: { to: new Date(nowMs).toISOString() } }));
    return send("/decisions/submit", {
      symbol: "NVDA",
      agent_id: "bench",
      data_cutoff: NOW,
      direction: "bullish",
      key_factors: [{ factor: "RSI 14 turned up from 31" }],
      time_frame: { type: "swing", horizon_days: 5 },
    });
  }
  const { record_id } = await submit();
  return {
    async grow(count): Promise<void> {
      const { seq } = await db.selectFrom("decisions").select(db.fn.max("seq").as("seq")).executeTakeFirstOrThrow();
      await copyRow(db, "decisions", count, {
        record_id: "'dec_20250105_' || lpad(to_hex(n), 8, '0')",
        direction: inTurn("bullish", "bearish"),
        signal_pattern: inTurn("pullback", "breakout", "reversal"),
        conditions: `array[${inTurn("low_volatility", "high_volatility", "trending", "ranging", "earnings")}]`,
        created_at: PAST,
      });
      await countRecords(db, sql`seq > ${seq}`, 1);
    },
    requests: {
      ...reads(send, [
        "/wisdom/query?symbol=NVDA",
        "/wisdom/query?symbol=NVDA&signal_pattern=pullback",
        "/wisdom/query?symbol=NVDA&market_conditions=trending",
        "/wisdom/query?symbol=NVDA&signal_pattern=pullback&market_conditions=trending",
        "/wisdom/query?symbol=NVDA&date_from=2024-12-01&date_to=2024-12-07",
        "/wisdom/query?symbol=NVDA&date_to=2025-01-05",
        `/decisions/${record_id}/full`,
        "/user/decisions",
        "/user/decisions?status=not_graded",
        "/user/decisions?symbol=AAPL",
        "/user/dashboard?period=30d",
        "/user/dashboard?period=all",
      ]),
      "move the clock, and submit": submit,
    },
  };
};
