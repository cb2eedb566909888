import { type Expression, type Insertable, type SqlBool, sql, type Updateable } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { countOf } from "../../../runtime/database/row-counts.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { notFound, type Row } from "../ownership.ts";
import type { ProtocolResponsesTable, ProtocolType } from "../tables.ts";
import type { Period } from "../times.ts";
import type { Answers } from "./answers.ts";

export type ResponseRow = Row<"journal_protocol_responses"> & {
  protocol_type: ProtocolType;
  protocol_name: string;
  trade_number: number | null;
};

export interface ResponseFilter extends Period {
  protocol: Row<"journal_protocols">;
  status?: Schemas["ResponseStatus"];
  tradeIds?: number[];
}

/** Newest first. `condition` calls the response `r` and its protocol `p`. */
function responsesWhere(
  db: Db,
  condition: Expression<SqlBool>,
  limit: number | null,
  offset = 0,
): Promise<ResponseRow[]> {
  return db
    .selectFrom("journal_protocol_responses as r")
    .innerJoin("journal_protocols as p", "p.id", "r.protocol_id")
    .selectAll("r")
    .select(["p.type as protocol_type", "p.name as protocol_name"])
    .select(sql<number | null>`(select trade_number from journal_trades where id = r.trade_id)`.as("trade_number"))
    .where(condition)
    .orderBy("r.id", "desc")
    .limit(limit)
    .offset(offset)
    .execute();
}

export async function responsePage(
  db: Db,
  { protocol, status, tradeIds, from, to }: ResponseFilter,
  limit: number,
  offset: number,
): Promise<{ rows: ResponseRow[]; total: number }> {
  const conditions = [
    sql`r.protocol_id = ${protocol.id}`,
    status && sql`r.status = ${status}`,
    tradeIds && sql`r.trade_id = any(${tradeIds})`,
    from && sql`r.completed_at >= ${from}`,
    to && sql`r.completed_at <= ${to}`,
  ];
  const condition = sql<boolean>`${sql.join(conditions.filter(Boolean), sql` and `)}`;
  const rows = await responsesWhere(db, condition, limit, offset);
  if (!tradeIds && !from && !to) {
    const { draft_responses: draft, completed_responses: completed } = protocol;
    return { rows, total: status ? { draft, completed }[status] : draft + completed };
  }
  return { rows, total: await countOf(db.selectFrom("journal_protocol_responses as r").where(condition)) };
}

export async function getResponse(db: Db, protocolId: number, id: number): Promise<ResponseRow> {
  const [row] = await responsesWhere(db, sql`r.protocol_id = ${protocolId} and r.id = ${id}`, 1);
  if (!row) throw notFound("response");
  return row;
}

export function responsesOnTrades(db: Db, tradeIds: number[]): Promise<ResponseRow[]> {
  return responsesWhere(db, sql`r.trade_id = any(${tradeIds})`, null);
}

export function answersOf(db: Db, responseId: number): Promise<Schemas["ProtocolResponse"]["items"]> {
  return db
    .selectFrom("journal_protocol_answers as a")
    .innerJoin("journal_protocol_items as i", "i.id", "a.item_id")
    .select(["a.item_id", "i.section_id", "i.item_type", "i.label", "a.value"])
    .where("a.response_id", "=", responseId)
    .orderBy("i.section_id")
    .orderBy("i.sort_order")
    .execute();
}

export async function insertResponse(db: Db, response: Insertable<ProtocolResponsesTable>): Promise<number> {
  return (await db.insertInto("journal_protocol_responses").values(response).returning("id").executeTakeFirstOrThrow())
    .id;
}

export async function saveResponse(db: Db, id: number, changes: Updateable<ProtocolResponsesTable>): Promise<void> {
  await db.updateTable("journal_protocol_responses").set(changes).where("id", "=", id).execute();
}

export async function setAnswers(db: Db, responseId: number, answers: Answers["answers"]): Promise<void> {
  await db.deleteFrom("journal_protocol_answers").where("response_id", "=", responseId).execute();
  const rows = answers.map((answer) => ({ ...answer, response_id: responseId }));
  if (rows.length > 0) await db.insertInto("journal_protocol_answers").values(rows).execute();
}

export async function removeResponse(db: Db, id: number): Promise<void> {
  await db.deleteFrom("journal_protocol_responses").where("id", "=", id).execute();
}
