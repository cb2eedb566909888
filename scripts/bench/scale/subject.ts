import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import type { Db } from "../../../server/runtime/database/schema.ts";
import type { ServerProcess } from "../../support/process.ts";

export const NOW = "2025-01-06T16:00:00Z";
/** SQL for the time of copy `n`: more rows are a longer history, at 144 a day. */
export const PAST = `timestamptz '${NOW}' - n * interval '10 minutes'`;
/** Small, since a stored total that one transaction changes many times gets slower with each change. */
const BATCH_ROWS = 250;

export interface Subject {
  /** Adds this many rows to each table that grows with use. */
  grow(count: number): Promise<void>;
  requests: Record<string, () => Promise<unknown>>;
}

export type Prepare = (server: ServerProcess, db: Db) => Promise<Subject>;

/** Sends a GET, or with a body a POST. Any reply but a success is an error. */
export type Send = <Reply>(path: string, body?: object, method?: string) => Promise<Reply>;

export function sender(baseUrl: string, credentials: Record<string, string>): Send {
  return async (path, body, method = body ? "POST" : "GET") => {
    const headers = {
      ...credentials,
      ...(body && { "Content-Type": "application/json", "Idempotency-Key": randomUUID() }),
    };
    const response = await fetch(baseUrl + path, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return JSON.parse(text);
  };
}

export function reads(send: Send, paths: string[]): Subject["requests"] {
  const label = (path: string): string => path.replace(/[\da-f-]{36}|dec_\w+/g, "{id}");
  return Object.fromEntries(paths.map((path) => [label(path), (): Promise<unknown> => send(path)]));
}

/** SQL that takes the choices in turn. */
export function inTurn(...choices: string[]): string {
  return `(array['${choices.join("', '")}'])[1 + n % ${choices.length}]`;
}

/** Copies one row of a table for each `n` from 1 to `count`. `changes` holds SQL for the columns that differ. */
export async function copyRow(
  db: Db,
  table: string,
  count: number,
  changes: Record<string, string>,
  original = "true",
): Promise<void> {
  const { rows } = await sql<{ name: string }>`select column_name as name from information_schema.columns
    where table_schema = current_schema() and table_name = ${table}
      and is_identity = 'NO' and is_generated = 'NEVER'`.execute(db);
  const columns = sql.join(rows.map(({ name }) => sql.ref(name)));
  const values = sql.join(rows.map(({ name }) => (name in changes ? sql.raw(changes[name]) : sql.ref(name))));
  for (let first = 1; first <= count; first += BATCH_ROWS) {
    const { numAffectedRows } = await sql`insert into ${sql.table(table)} (${columns}) select ${values}
      from (select * from ${sql.table(table)} where ${sql.raw(original)} limit 1) as original,
        generate_series(${first}::int, ${Math.min(count, first + BATCH_ROWS - 1)}::int) as n`.execute(db);
    if (!numAffectedRows) throw new Error(`${table} has no row to copy.`);
  }
}
