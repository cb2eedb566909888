import { sql } from "kysely";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";

declare module "../database/schema.ts" {
  interface Database {
    clock: { simulated_now: Date | null };
  }
}

export type ClockMode = "wall" | "simulated";

/** The one clock. A simulated time lives in the database, so that every process reads the same. */
export class Clock {
  readonly #db: Db;
  #mode: ClockMode = "wall";

  constructor(db: Db) {
    this.#db = db;
  }

  get mode(): ClockMode {
    return this.#mode;
  }

  async now(): Promise<Date> {
    return this.#mode === "wall" ? new Date() : this.read();
  }

  /** Like `now`, and notices if another process has changed the mode. */
  async read(): Promise<Date> {
    const { simulated_now } = await this.#db.selectFrom("clock").select("simulated_now").executeTakeFirstOrThrow();
    this.#mode = simulated_now ? "simulated" : "wall";
    return simulated_now ?? new Date();
  }
}

/** Moves a simulated clock forward, never back. Wall time is left alone. */
export async function moveClock(db: Db, to: Date): Promise<void> {
  await db.updateTable("clock").set({ simulated_now: to }).where("simulated_now", "<", to).execute();
}

/**
 * Applies `--clock` at start. Without it, the data keeps the clock that it has. A simulated clock that is already
 * past the given time stays where it is, so that the same command line can restart a server.
 */
export async function setClock(db: Db, wanted: Date | "wall" | undefined): Promise<void> {
  const simulated = wanted instanceof Date ? wanted : null;
  const created = await sql`insert into clock (simulated_now) values (${simulated}) on conflict do nothing`.execute(db);
  if (created.numAffectedRows || wanted === undefined) return;
  const { simulated_now: stored } = await db.selectFrom("clock").select("simulated_now").executeTakeFirstOrThrow();
  if (stored && simulated) return moveClock(db, simulated);
  const present = stored ?? new Date();
  if ((simulated ?? new Date()) < present) {
    const message = `This data has reached ${present.toISOString()}, and the clock cannot go back. Start with a new --data folder.`;
    throw new Failure("conflict", message);
  }
  await db.updateTable("clock").set({ simulated_now: simulated }).execute();
}
