import { type IsolationLevel, Kysely, PostgresDialect } from "kysely";
import type pg from "pg";
import { checkReachable, explainSetupFault } from "../database/check.ts";
import { createDb, createPool } from "../database/connect.ts";
import type { Database, Db } from "../database/schema.ts";
import { createLog } from "../log.ts";

export interface Session {
  db: Db;
  /** The connection under `db`, for COPY. */
  client: pg.PoolClient;
  /** For work that cannot join the transaction. */
  pool: pg.Pool;
}

/** One transaction, open to both Kysely and COPY. */
export async function inSession<T>(
  databaseUrl: string,
  isolation: IsolationLevel,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const pool = createPool(databaseUrl, createLog("silent"), 2);
  try {
    await checkReachable(createDb(pool), databaseUrl);
    const client = await pool.connect();
    const pinned = { connect: async (): Promise<pg.PoolClient> => client, end: async (): Promise<void> => {} };
    const transaction = new Kysely<Database>({ dialect: new PostgresDialect({ pool: pinned }) }).transaction();
    return await transaction.setIsolationLevel(isolation).execute((db) => work({ db, client, pool }));
  } catch (error) {
    return explainSetupFault(error);
  } finally {
    await pool.end();
  }
}
