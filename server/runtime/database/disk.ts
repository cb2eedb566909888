import { sql } from "kysely";
import { isDiskFull, isLockTimeout } from "./errors.ts";
import type { Db } from "./schema.ts";

const PROBE_BYTES = 131_072;
/** Anybody may ask for the server's health, so one probe answers for this long. */
const PROBE_EVERY_MS = 1000;
/** For so long, a write that found no room outweighs a probe that found some. */
const REMEMBERED_MS = 5000;

/** Whether the database has room to write. */
export class Disk {
  readonly #db: Db;
  #probe: { atMs: number; hasRoom: Promise<boolean> } | undefined;
  #fullAtMs = -Infinity;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Takes any error of a request. */
  noteFailure(error: unknown): void {
    if (isDiskFull(error)) this.#fullAtMs = performance.now();
  }

  async hasRoom(): Promise<boolean> {
    if (performance.now() - this.#fullAtMs < REMEMBERED_MS) return false;
    if (!this.#probe || performance.now() - this.#probe.atMs > PROBE_EVERY_MS) {
      const probe = { atMs: Infinity, hasRoom: this.#tryWriting() };
      this.#probe = probe;
      return probe.hasRoom.finally(() => {
        probe.atMs = performance.now();
      });
    }
    return this.#probe.hasRoom;
  }

  /** Truncating starts a new file, so the row needs new room. The second one gives that room up. */
  async #tryWriting(): Promise<boolean> {
    try {
      await this.#db.transaction().execute(async (db) => {
        await sql`set local synchronous_commit = off; set local lock_timeout = 200; truncate disk_probe;
          insert into disk_probe values (repeat('x', ${sql.lit(PROBE_BYTES)})); truncate disk_probe`.execute(db);
      });
      return true;
    } catch (error) {
      if (isDiskFull(error)) return false;
      // pg_dump locks every table while it runs, which says nothing of the disk.
      if (isLockTimeout(error)) return true;
      throw error;
    }
  }
}
