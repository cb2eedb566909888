import { type RawBuilder, sql } from "kysely";
import { notify } from "../database/notifications.ts";
import { prepared } from "../database/prepared.ts";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";

declare module "../database/schema.ts" {
  interface Database {
    clock: { simulated_now: Date | null; speed: number; heading_to: Date | null; ticked_at: Date | null };
  }
}

export type ClockMode = "wall" | "simulated";

/** Told when the speed changes. */
export const SPEED_TOPIC = "clock:speed";

/** The one clock. A simulated time lives in the database, so that every process reads the same. */
export class Clock {
  readonly #db: Db;
  #mode: ClockMode = "wall";
  #speed = 0;

  constructor(db: Db) {
    this.#db = db;
  }

  get mode(): ClockMode {
    return this.#mode;
  }

  /** Simulated seconds for each real one, as last read. 0 while it moves only when it is advanced. */
  get speed(): number {
    return this.#speed;
  }

  async now(): Promise<Date> {
    return this.#mode === "wall" ? new Date() : this.read();
  }

  /** Like `now`, and notices if another process has changed the mode. In a transaction, pass its `db`. */
  async read(db: Db = this.#db): Promise<Date> {
    return (await this.readWith(sql`null`, db)).now;
  }

  /** Reads one more value in the same round trip. */
  async readWith<Value>(value: RawBuilder<Value>, db: Db = this.#db): Promise<{ now: Date; value: Value }> {
    const reading = sql`select simulated_now, speed, (${value}) as value from clock`;
    const [row] = (await prepared<{ simulated_now: Date | null; speed: number; value: Value }>(reading).execute(db))
      .rows;
    this.#mode = row.simulated_now ? "simulated" : "wall";
    this.#speed = row.speed;
    return { now: row.simulated_now ?? new Date(), value: row.value };
  }
}

/** The simulated time. On wall time it throws, with `why` in front of the remedy. */
export async function requireSimulated(db: Db, why = "The clock is on wall time."): Promise<Date> {
  const { simulated_now } = await db.selectFrom("clock").select("simulated_now").executeTakeFirstOrThrow();
  if (simulated_now) return simulated_now;
  throw new Failure("conflict", `${why} Start the server with --clock to control it.`);
}

/** Moves a simulated clock forward, never back. Wall time is left alone. */
export function clockMove(to: Date): RawBuilder<unknown> {
  return sql`update clock set simulated_now = ${to} where simulated_now < ${to}`;
}

export async function moveClock(db: Db, to: Date): Promise<void> {
  await prepared(clockMove(to)).execute(db);
}

/** Any lag is forgiven: the new speed counts from where the clock stands. */
export async function setSpeed(db: Db, speed: number): Promise<void> {
  await sql`update clock set speed = ${speed}, heading_to = simulated_now, ticked_at = clock_timestamp()`.execute(db);
  await notify(db, SPEED_TOPIC);
}

/**
 * Applies `--clock` at start. Without it, the data keeps the clock that it has. A simulated clock that is already
 * past the given time stays where it is, so that the same command line can restart a server.
 * Returns whether the data is new.
 */
export async function setClock(db: Db, wanted: Date | "wall" | undefined): Promise<boolean> {
  const simulated = wanted instanceof Date ? wanted : null;
  const created = await sql`insert into clock (simulated_now) values (${simulated}) on conflict do nothing`.execute(db);
  if (created.numAffectedRows) return true;
  if (wanted === undefined) return false;
  const { simulated_now: stored } = await db.selectFrom("clock").select("simulated_now").executeTakeFirstOrThrow();
  if (stored && simulated) return moveClock(db, simulated).then(() => false);
  const present = stored ?? new Date();
  if ((simulated ?? new Date()) < present) {
    const message = `This data has reached ${present.toISOString()}, and the clock cannot go back. Start with a new --data folder.`;
    throw new Failure("conflict", message);
  }
  await db.updateTable("clock").set({ simulated_now: simulated, speed: 0 }).execute();
  await db.updateTable("snapshots").set({ is_sealed: true }).execute();
  return false;
}
