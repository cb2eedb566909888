import type { Socket } from "node:net";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import type { Log } from "../log.ts";
import { PreparingClient, prepared } from "./prepared.ts";
import type { Database, Db } from "./schema.ts";

const { builtins } = pg.types;
const parseAnyTime: (text: string) => Date = pg.types.getTypeParser(builtins.TIMESTAMPTZ);

/** Sessions are in UTC, and for that form the engine's own parser is twice as fast as pg's. */
function parseTime(text: string): Date {
  const isPlain = text[4] === "-" && text.endsWith("+00");
  return isPlain ? new Date(`${text.slice(0, 10)}T${text.slice(11, -3)}Z`) : parseAnyTime(text);
}

const types: pg.CustomTypesConfig = {
  getTypeParser(oid: number, format?: "text" | "binary"): unknown {
    // Ids and counts stay far below 2^53. A date has no zone, so it stays text. `numeric` stays text by default.
    if (oid === builtins.INT8) return Number;
    if (oid === builtins.DATE) return String;
    if (oid === builtins.TIMESTAMPTZ) return parseTime;
    return pg.types.getTypeParser(oid, format);
  },
};

/**
 * What our SQL and our parsers rely on, whatever the database's own defaults are. It is sent after connecting, since
 * poolers refuse start-up options. With these keepalives PostgreSQL frees the locks of a vanished host within 30 s.
 */
export const SESSION_SETTINGS: string = `set timezone = 'UTC'; set datestyle = 'ISO, MDY'; set extra_float_digits = 1;
  set standard_conforming_strings = on; set default_transaction_isolation = 'read committed'; set jit = off;
  set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3`;

/** pg verifies the certificate in these modes too, and prints a long warning unless the URL says so itself. */
function withExplicitSslMode(url: string): string {
  if (url.includes("uselibpqcompat=")) return url;
  return url.replace(/([?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/, "$1verify-full");
}

export function connectionTo(url: string, socket?: () => Socket): pg.ClientConfig {
  return {
    connectionString: withExplicitSslMode(url),
    stream: socket,
    types,
    keepAlive: true,
    connectionTimeoutMillis: 10_000,
  };
}

export function createPool(url: string, log: Log, max: number, socket?: () => Socket): pg.Pool {
  const onConnect = async (client: pg.ClientBase): Promise<void> => void (await client.query(SESSION_SETTINGS));
  const pool = new pg.Pool({ ...connectionTo(url, socket), Client: PreparingClient, max, onConnect });
  // Without both listeners, a dropped connection ends the process.
  pool.on("error", (error) => log.debug({ err: error }, "idle database connection lost"));
  pool.on("connect", (client) => client.on("error", (error) => log.debug({ err: error }, "database connection lost")));
  return pool;
}

export function createDb(pool: pg.Pool): Db {
  return new Kysely<Database>({ dialect: new PostgresDialect({ pool }) });
}

/** Joins the current transaction, or opens one. */
export function inTransaction<T>(db: Db, work: (db: Db) => Promise<T>): Promise<T> {
  return db.isTransaction ? work(db) : db.transaction().execute(work);
}

/** Holds a named lock, across all server processes, until the transaction ends. */
export async function lock(db: Db, name: string): Promise<void> {
  await prepared(sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`).execute(db);
}
