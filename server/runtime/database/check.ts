// What can be wrong with a PostgreSQL that the operator brings, each in one line that says what to do.
import { sql } from "kysely";
import pg from "pg";
import { Failure } from "../failure.ts";
import type { Log } from "../log.ts";
import { appliedMigrations } from "./migrate.ts";
import type { Db } from "./schema.ts";

const CREATE_DATABASE = "CREATE DATABASE name OWNER role TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C.UTF-8'";

export async function checkReachable(db: Db, url: string): Promise<void> {
  if (!/^(postgres(ql)?|pg|socket):|^\//.test(url))
    throw new Failure("invalid", "DATABASE_URL must look like postgres://user:password@host:5432/database.");
  try {
    await sql`select 1`.execute(db);
  } catch (error) {
    const { message, code = "" } = error as NodeJS.ErrnoException;
    const place = URL.canParse(url) ? ` at ${new URL(url).host}` : "";
    const advice = /CERT|UNABLE_TO_VERIFY/.test(code)
      ? "Add sslrootcert=FILE to DATABASE_URL to trust its authority, or sslmode=no-verify to encrypt without checking."
      : "Check DATABASE_URL.";
    throw new Failure("unavailable", `Cannot reach the database${place}: ${message || code}. ${advice}`);
  }
}

/** An encoding that cannot hold users' text is refused while the database is empty. One that holds data still opens. */
export async function checkText(db: Db, log: Log): Promise<void> {
  const { rows } = await sql<{ encoding: string; ctype: string }>`select datctype as ctype,
    pg_encoding_to_char(encoding) as encoding from pg_database where datname = current_database()`.execute(db);
  const [{ encoding, ctype }] = rows;
  if (encoding !== "UTF8" && encoding !== "SQL_ASCII") {
    const message = `The database's encoding is ${encoding}, which cannot hold every name. Use: ${CREATE_DATABASE}`;
    if ((await appliedMigrations(db)).length === 0) throw new Failure("invalid", message);
    return log.warn(message);
  }
  const { rows: folded } = await sql`select where lower('É') = 'é'`.execute(db);
  if (folded.length > 0) return;
  const loss =
    "Names that differ only in the case of a letter such as É count as different, and a backup with both cannot be restored elsewhere";
  log.warn(`The database has the locale ${ctype} and the encoding ${encoding}. ${loss}. Use: ${CREATE_DATABASE}`);
}

/** For an error in creating or changing tables: throws it, in one line where the cause is the operator's to mend. */
export function explainSetupFault(error: unknown): never {
  const advice: Record<string, string> = {
    "42501": "The role in DATABASE_URL should own the database: it needs CREATE on the database and on its schema.",
    "3F000": "The role in DATABASE_URL should own the database: it needs CREATE on a schema in its search_path.",
    "25006": "DATABASE_URL must name the primary, not a read-only replica.",
    "42P07": "DATABASE_URL must name a database that is empty, or holds Tradefloor's data alone.",
  };
  if (!(error instanceof pg.DatabaseError) || !advice[String(error.code)]) throw error;
  throw new Failure("unavailable", `Cannot set the database up: ${error.message}. ${advice[String(error.code)]}`);
}
