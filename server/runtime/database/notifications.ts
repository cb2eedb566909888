import { EventEmitter } from "node:events";
import { sql } from "kysely";
import pg from "pg";
import type { Log } from "../log.ts";
import { SESSION_SETTINGS } from "./connect.ts";
import type { Db } from "./schema.ts";

export interface Presence {
  isHeld(): boolean;
  withdraw(): Promise<unknown>;
}

const CHANNEL = "tradefloor";
const RECONNECT_MS = 1000;

/** Wakes whoever waits on `topic`, in any process, once the transaction commits. */
export async function notify(db: Db, topic: string): Promise<void> {
  await sql`select pg_notify(${CHANNEL}, ${topic})`.execute(db);
}

/**
 * A standing connection that hears notifications, and holds the locks that tell other processes that
 * this one is alive. A notification is only a hint to look at the database again: one can be lost in an outage.
 */
export class Notifications {
  readonly #topics: EventEmitter = new EventEmitter().setMaxListeners(0);
  readonly #connection: pg.ClientConfig;
  readonly #log: Log;
  #client: pg.Client | undefined;
  #lastCall: Promise<boolean> = Promise.resolve(true);
  #isClosed = false;

  constructor(connection: pg.ClientConfig, log: Log) {
    this.#connection = connection;
    this.#log = log;
  }

  async connect(): Promise<void> {
    const client = new pg.Client(this.#connection);
    this.#client = client;
    client.on("notification", ({ payload }) => this.#topics.emit(`topic:${payload}`));
    client.on("error", (error) => this.#log.warn({ reason: error.message }, "database connection lost"));
    client.once("end", () => setTimeout(() => this.#reconnect(), RECONNECT_MS).unref());
    const listening = client.connect().then(() => client.query(`${SESSION_SETTINGS}; listen ${CHANNEL}`));
    this.#lastCall = listening.then(Boolean, () => false);
    await listening;
  }

  #reconnect(): void {
    if (this.#isClosed) return;
    this.connect().then(
      () => this.#topics.emit("reconnect"),
      () => this.#client?.end(),
    );
  }

  /** The old connection's locks are gone by then. */
  onReconnect(listener: () => void): void {
    this.#topics.on("reconnect", listener);
  }

  /** Calls one of PostgreSQL's advisory lock functions on this connection, and says whether that worked. */
  callLock(lockFunction: string, name: string, client: pg.Client | undefined = this.#client): Promise<boolean> {
    // A connection takes one query at a time.
    const sent = this.#lastCall.then(() => client?.query(`select ${lockFunction}(hashtextextended($1, 0))`, [name]));
    this.#lastCall = sent.then(Boolean, () => false);
    return this.#lastCall;
  }

  /** Holds a lock on `name` until it is withdrawn, the connection drops or this process dies. */
  async announce(name: string): Promise<Presence> {
    const client = this.#client;
    const isTaken = await this.callLock("pg_advisory_lock", name, client);
    return {
      isHeld: (): boolean => isTaken && client === this.#client,
      withdraw: (): Promise<unknown> => this.callLock("pg_advisory_unlock", name, client),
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
