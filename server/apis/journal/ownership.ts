import { type Selectable, sql } from "kysely";
import { isUniqueViolation } from "../../runtime/database/errors.ts";
import type { Database } from "../../runtime/database/schema.ts";
import { Failure, invalidField } from "../../runtime/failure.ts";
import type { JournalContext } from "./envelope.ts";

/** The tables whose rows have an id, a name and an owner, with what a message calls a row. */
export const nouns = {
  journal_accounts: "account",
  journal_copy_groups: "copy group",
  journal_emotions: "emotion",
  journal_protocols: "protocol",
  journal_strategies: "strategy",
  journal_tag_categories: "tag category",
  journal_tags: "tag",
} as const;

export type OwnedTable = keyof typeof nouns;
export type Row<Table extends keyof Database> = Selectable<Database[Table]>;

/** Another user's row gets the same answer as one that never existed. */
export function notFound(noun: string): Failure {
  return new Failure("not_found", `${noun.charAt(0).toUpperCase()}${noun.slice(1)} not found.`);
}

async function findOwned<Table extends OwnedTable>(
  { db, caller }: JournalContext,
  table: Table,
  id: number,
): Promise<Row<Table> | undefined> {
  const query = sql<Row<Table>>`select * from ${sql.table(table)} where id = ${id} and user_id = ${caller.user.id}`;
  return (await query.execute(db)).rows[0];
}

/** The caller's row that a path names, or a 404. */
export async function getOwned<Table extends OwnedTable>(
  context: JournalContext,
  table: Table,
  id: number,
): Promise<Row<Table>> {
  const row = await findOwned(context, table, id);
  if (!row) throw notFound(nouns[table]);
  return row;
}

/** The caller's row that a body's field names, or a 400. */
export async function referTo<Table extends OwnedTable>(
  context: JournalContext,
  table: Table,
  field: string,
  id: number,
): Promise<Row<Table>> {
  const row = await findOwned(context, table, id);
  if (!row) throw invalidField(field, `must be the id of your own ${nouns[table]}`);
  return row;
}

export async function deleteOwned(context: JournalContext, table: OwnedTable, id: number): Promise<void> {
  await getOwned(context, table, id);
  await context.db.deleteFrom(table).where("id", "=", id).execute();
}

/** Refuses the ids that are not among `known`, listing them under `details[detail]`. */
export function checkKnown(detail: string, sent: readonly number[], known: readonly number[], expected: string): void {
  const knownIds = new Set(known);
  const unknown = [...new Set(sent)].filter((id) => !knownIds.has(id));
  if (unknown.length === 0) return;
  throw new Failure("invalid", `These ids are not ${expected}: ${unknown.join(", ")}.`, {
    details: { [detail]: unknown },
  });
}

export function checkDistinct(field: string, ids: readonly number[]): void {
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated !== undefined) throw invalidField(field, `must name each id once, but repeats ${repeated}`);
}

export function duplicateName(table: OwnedTable): Failure {
  return new Failure("conflict", `Another ${nouns[table]} of yours has this name.`, { code: "duplicate_name" });
}

/** Awaits a write to a table whose names are unique for each user. */
export async function uniquelyNamed<Result>(table: OwnedTable, write: Promise<Result>): Promise<Result> {
  try {
    return await write;
  } catch (error) {
    throw isUniqueViolation(error, `${table}_name`) ? duplicateName(table) : error;
  }
}
