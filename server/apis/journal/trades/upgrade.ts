import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { executionsOf } from "../executions/queries.ts";
import { partialExitsOf } from "./partial-exits.ts";

const BATCH_TRADES = 1_000;

/** Works out the partial exits of trades from before they were kept, which their migration marks with an empty list. */
export async function fillInPartialExits({ db }: Context): Promise<void> {
  for (;;) {
    const trades = await db
      .selectFrom("journal_trades")
      .select(["id", "direction", "gross_pnl", "fees", "multiplier"])
      .where(sql<boolean>`partial_exits = '[]'`)
      .limit(BATCH_TRADES)
      .execute();
    if (trades.length === 0) return;
    const executions = new Map(trades.map(({ id }) => [id, [] as Awaited<ReturnType<typeof executionsOf>>]));
    for (const fill of await executionsOf(db, [...executions.keys()])) executions.get(fill.trade_id)?.push(fill);
    const rows = trades.map((trade) => ({
      id: trade.id,
      exits: partialExitsOf(trade, executions.get(trade.id) ?? []),
    }));
    await sql`update journal_trades t set partial_exits = worked.exits
      from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as worked (id bigint, exits jsonb) where t.id = worked.id
    `.execute(db);
  }
}
