import { sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import type { Row } from "../ownership.ts";
import { insertExecutions, type NewExecution } from "../trades/store.ts";

export type ExecutionRow = Row<"journal_executions">;

/** Entries, then exits. */
export function executionsOf(db: Db, tradeIds: readonly number[]): Promise<ExecutionRow[]> {
  const fills = db.selectFrom("journal_executions").selectAll().where(sql<boolean>`trade_id = any(${tradeIds})`);
  return fills.orderBy("type").orderBy("sort_order").orderBy("id").execute();
}

export async function setExecutions(db: Db, tradeId: number, executions: readonly NewExecution[]): Promise<void> {
  await db.deleteFrom("journal_executions").where("trade_id", "=", tradeId).execute();
  await insertExecutions(
    db,
    executions.map((fill) => ({ ...fill, trade_id: tradeId })),
  );
}

export function presentExecution(row: ExecutionRow): Schemas["Execution"] {
  return {
    execution_id: row.id,
    type: row.type,
    price: Number(row.price),
    quantity: Number(row.quantity),
    execution_time: row.execution_time && timestamp(row.execution_time),
    sort_order: row.sort_order,
  };
}
