import type { ColumnType, Kysely } from "kysely";

/**
 * Every table, by name. Each folder that owns tables adds them:
 * `declare module ".../runtime/database/schema.ts" { interface Database { my_table: MyTable } }`.
 */
export interface Database {
  settings: { name: string; value: string };
}

/** The pool, or a transaction on it. */
export type Db = Kysely<Database>;

/** A json or jsonb column: written as `JSON.stringify(value)`, read as the value. */
export type Json<T> = ColumnType<T, null extends T ? string | null | undefined : string, string | null>;
