import { type Generated, sql } from "kysely";
import type { Db, Json } from "./database/schema.ts";
import type { FieldIssue } from "./failure.ts";
import type { Log } from "./log.ts";

export interface RequestError {
  message: string;
  issues: FieldIssue[];
}

/** One request. It holds no secret. */
export interface RequestRecord {
  at: Date;
  request_id: string;
  api: string;
  user_id: string | null;
  key_id: number | null;
  operation_id: string | null;
  method: string;
  path: string;
  /** These two are kept on a simulated clock, or with TRADEFLOOR_LOG_BODIES. */
  query: string | null;
  body: string | null;
  status: number;
  duration_ms: number;
  /** The scopes that the operation asks for. */
  scopes: string[];
  idempotency_key: string | null;
  error: RequestError | null;
}

declare module "./database/schema.ts" {
  interface Database {
    request_log: Omit<RequestRecord, "error"> & { id: Generated<number>; error: Json<RequestError | null> };
  }
}

const DELAY_MS = 250;

/** jsonb holds neither NUL nor half a surrogate pair, and a refused request may quote either. */
function storable(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.slice(0, 1000).replaceAll("\0", "").toWellFormed() : value;
}

/** Writes records in batches, off the request's path. Call `flush` before reading `request_log`. */
export class RequestLog {
  readonly #db: Db;
  readonly #log: Log;
  #waiting: RequestRecord[] = [];
  #written: Promise<void> = Promise.resolve();

  constructor(db: Db, log: Log) {
    this.#db = db;
    this.#log = log;
  }

  add(record: RequestRecord): void {
    if (this.#waiting.push(record) === 1) setTimeout(() => this.flush(), DELAY_MS).unref();
  }

  flush(): Promise<void> {
    this.#written = this.#written
      .then(() => this.#write(this.#waiting.splice(0)))
      .catch((error) => this.#log.warn({ err: error }, "request records lost"));
    return this.#written;
  }

  async #write(records: RequestRecord[]): Promise<void> {
    if (records.length === 0) return;
    const rows = records.map((record) => ({
      ...record,
      error: record.error && JSON.parse(JSON.stringify(record.error, storable)),
    }));
    const columns = sql`at, request_id, api, user_id, key_id, operation_id, method, path, status, duration_ms, scopes,
      idempotency_key, error, query, body`;
    await sql`
      with logged as (
        insert into request_log (${columns})
        select ${columns} from json_populate_recordset(null::request_log, ${JSON.stringify(rows)})
        returning key_id, at, status
      ), used as (select key_id, max(at) as at from logged where status <> 401 group by key_id)
      update api_keys set last_used_at = used.at from used
      where id = used.key_id and id in (
        select id from api_keys where id in (select key_id from used) for no key update skip locked
      )`.execute(this.#db);
  }
}
