import { type RawBuilder, sql } from "kysely";
import pg from "pg";

const marker = "/* prepared */";
/** Each connection keeps a plan for each name, so the names are bounded. Later statements are planned each time. */
const MAX_STATEMENTS = 200;
const names: Map<string, string> = new Map();

/**
 * Has each connection parse and plan this statement once. For hot statements whose plan does not depend on their
 * values: for those, planning costs more than running.
 */
export function prepared<Row>(statement: RawBuilder<unknown>): RawBuilder<Row> {
  return sql<Row>`${sql.raw(marker)} ${statement}`;
}

/** Kysely sends only a statement's text, so this client gives marked ones their names. */
export class PreparingClient extends pg.Client {
  // biome-ignore lint/suspicious/noExplicitAny: it stands in for all of pg's overloads.
  override query(text: any, ...rest: any[]): any {
    if (typeof text !== "string" || !text.startsWith(marker)) return super.query(text, ...rest);
    if (!names.has(text) && names.size < MAX_STATEMENTS) names.set(text, `s${names.size}`);
    return super.query({ text, name: names.get(text) }, ...rest);
  }
}
