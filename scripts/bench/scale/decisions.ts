import { sql } from "kysely";
import { unwrap } from "../../../generated/platform/client.ts";
import { countRecords } from "../../../server/apis/decisions/wisdom/counts.ts";
import { copyRow, NOW, PAST, type Prepare, reads, sender } from "./subject.ts";

const SYMBOLS = 50;

/** SQL for a choice that is independent of the other columns' choices. */
function anyOf(...choices: string[]): string {
  return `(array['${choices.join("', '")}'])[1 + abs(hashtext(n || '${choices[0]}') % ${choices.length})]`;
}

/** SQL that gives `value` to three early copies alone, which a search from the newest meets last. */
function rarely(value: string, otherwise: string): string {
  return `case when n <= 3 then ${value} else ${otherwise} end`;
}

// Every record is on the one symbol, and they spread over 768 combinations of the counted columns.
const varied: Record<string, string> = {
  record_id: "'dec_20250105_' || lpad(to_hex(n), 8, '0')",
  direction: anyOf("bullish", "bearish", "neutral"),
  time_frame_type: anyOf("day_trade", "swing", "position", "long_term"),
  perspective_type: rarely("'composite'", anyOf("technical", "fundamental", "sentiment", "macro")),
  method: anyOf("rsi", "macd", "dcf", "options_flow"),
  result: anyOf("strong_correct", "weak_correct", "weak_incorrect", "strong_incorrect"),
  quality_pct: rarely("100", "40 + n % 59"),
  signal_pattern: anyOf("pullback", "breakout", "reversal"),
  conditions: rarely("array['halted']", `array[${anyOf("calm", "volatile")}, ${anyOf("trending", "ranging")}]`),
  created_at: PAST,
};

const wisdomFilters: string[] = [
  "",
  "&time_frame_type=swing&perspective_type=technical",
  "&direction=bullish&method=rsi&min_quality_score=0.6",
  "&perspective_type=composite",
  "&min_quality_score=1",
  "&signal_pattern=pullback",
  "&market_conditions=trending",
  "&market_conditions=halted",
  "&market_conditions=calm,trending",
  "&signal_pattern=pullback&market_conditions=trending",
  "&signal_pattern=pullback&market_conditions=calm,trending",
  "&date_from=2024-12-01&date_to=2024-12-07",
  "&date_to=2025-01-05",
  "&date_to=2024-12-20",
  "&date_from=2023-06-15",
  "&date_to=2025-01-05&signal_pattern=pullback",
  "&date_to=2025-01-05&signal_pattern=pullback&market_conditions=trending",
];

export const decisions: Prepare = async ({ url, admin, createUser }, db) => {
  const send = sender(`${url}/decisions/api/v1`, { "X-API-Key": (await createUser()).keys.decisions });
  async function submit(): Promise<{ record_id: string }> {
    // A key may call a symbol only once in 15 minutes.
    const to = new Date(Date.parse((await unwrap(admin.GET("/v1/clock"))).now) + 16 * 60_000).toISOString();
    await unwrap(admin.POST("/v1/clock/advance", { body: { to } }));
    return send("/decisions/submit", {
      symbol: "NVDA",
      agent_id: "bench",
      data_cutoff: NOW,
      direction: "bullish",
      key_factors: [{ factor: "RSI 14 turned up from 31" }],
      time_frame: { type: "swing", horizon_days: 5 },
      approach: { signal_pattern: "pullback" },
      market_conditions: ["calm", "trending"],
    });
  }
  const { record_id } = await submit();
  return {
    async grow(count): Promise<void> {
      const { seq } = await db.selectFrom("decisions").select(db.fn.max("seq").as("seq")).executeTakeFirstOrThrow();
      await copyRow(db, "decisions", count, varied);
      await countRecords(db, sql`seq > ${seq}`, 1);
      await copyRow(db, "decision_days", Math.floor(count / 144) * SYMBOLS, {
        day: `date '${NOW}' - 1 - n / ${SYMBOLS}`,
        symbol: `case when n % ${SYMBOLS} = 0 then 'NVDA' else 'S' || n % ${SYMBOLS} end`,
      });
      const others = { agent_id: "'agent-' || n", user_id: `'${(await createUser()).id}'`, last_submitted_at: PAST };
      await copyRow(db, "decision_producers", count / 10, others);
    },
    requests: {
      ...reads(send, [
        ...wisdomFilters.map((filters) => `/wisdom/query?symbol=NVDA${filters}`),
        `/decisions/${record_id}/full`,
        `/decisions/${record_id}/check`,
        "/producers/bench/profile",
        "/auth/status",
        "/user/decisions",
        "/user/decisions?status=evaluated",
        "/user/decisions?status=not_graded",
        "/user/decisions?symbol=AAPL",
        "/user/dashboard?period=30d",
        "/user/dashboard?period=90d",
        "/user/dashboard?period=all",
        "/platform/overview",
        "/platform/pulse",
        "/platform/trending",
        "/wisdom/public/monthly",
      ]),
      "a batch": () => send("/decisions/batch", { record_ids: [record_id, "dec_20250105_00000001"] }),
      "move the clock, and submit": submit,
    },
  };
};
