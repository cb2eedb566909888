import { EventEmitter } from "node:events";
import { sql } from "kysely";
import pg from "pg";
import type { Log } from "../log.ts";
import type { Db } from "./schema.ts";

export interface Presence {
  isHeld(): boolean;
  withdraw(): Promise<unknown>;
}

const channel = "tradefloor";
const reconnectMs = 1000;

/** Wakes whoever waits on `topic`, in any process, once the transaction commits. */
export async function notify(db: Db, topic: string): Promise<void> {
  await sql`select pg_notify(${channel}, ${topic})`.execute(db);
}

/**
 * This process's one standing connection. It hears notices, and holds the locks that tell other processes that
 * this one is alive. A notice is only a hint to look at the database again: one can be lost in an outage.
 */
export class Notices {
  readonly #topics: EventEmitter = new EventEmitter().setMaxListeners(0);
  readonly #url: string;
  readonly #log: Log;
  #client: pg.Client | undefined;
  #lastCall: Promise<boolean> = Promise.resolve(true);
  #isClosed = false;

  constructor(url: string, log: Log) {
    this.#url = url;
    this.#log = log;
  }

  async connect(): Promise<void> {
    // With these keepalives PostgreSQL frees the locks of a vanished host within 30 s.
    const options = "-c tcp_keepalives_idle=15 -c tcp_keepalives_interval=5 -c tcp_keepalives_count=3";
    const client = new pg.Client({ connectionString: this.#url, keepAlive: true, options });
    this.#client = client;
    client.on("notification", ({ payload }) => this.#topics.emit(`topic:${payload}`));
    client.on("error", (error) => this.#log.warn({ reason: error.message }, "database connection lost"));
    client.once("end", () => setTimeout(() => this.#reconnect(), reconnectMs).unref());
    const listening = client.connect().then(() => client.query(`listen ${channel}`));
    this.#lastCall = listening.then(Boolean, () => false);
    await listening;
  }

  #reconnect(): void {
    if (!this.#isClosed) this.connect().catch(() => this.#client?.end());
  }

  /** Holds a lock on `name` until it is withdrawn, the connection drops or this process dies. */
  async announce(name: string): Promise<Presence> {
    const client = this.#client;
    const call = (lock: string): Promise<boolean> => {
      // A connection takes one query at a time.
      const sent = this.#lastCall.then(() => client?.query(`select ${lock}(hashtextextended($1, 0))`, [name]));
      this.#lastCall = sent.then(Boolean, () => false);
      return this.#lastCall;
    };
    const isTaken = await call("pg_advisory_lock");
    return {
      isHeld: (): boolean => isTaken && client === this.#client,
      withdraw: (): Promise<unknown> => call("pg_advisory_unlock"),
    };
  }

  /** Returns the function that stops listening. */
  listen(topic: string, listener: () => void): () => void {
    this.#topics.on(`topic:${topic}`, listener);
    return (): void => void this.#topics.off(`topic:${topic}`, listener);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#client?.end();
  }
}
