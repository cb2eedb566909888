import { setTimeout as pause } from "node:timers/promises";
import { startEmbeddedPostgres } from "../runtime/database/embedded/start.ts";

/** Requests get 8 s. Then jobs and timers have until here, which leaves the embedded database time to stop. */
const GIVE_UP_AFTER_MS = 9_000;
const EXIT_AFTER_MS = 9_800;

export interface Database {
  url: string;
  stop(): Promise<void>;
}

/** The PostgreSQL in `DATABASE_URL`, or else one of our own under `dataDir`. */
export async function openDatabase(dataDir: string): Promise<Database> {
  const url = process.env.DATABASE_URL;
  return url ? { url, stop: async (): Promise<void> => {} } : startEmbeddedPostgres({ dataDir });
}

/**
 * Resolves at the first SIGINT or SIGTERM. Later ones are ignored, since npm passes on a Ctrl-C that the terminal has
 * already sent.
 */
export function shutdownRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => resolve());
  });
}

/**
 * Runs a server until it has stopped, and then `cleanUp`. After a signal the process ends within ten seconds, whatever
 * still runs: all work is in transactions, or in jobs that start again, so ending it loses nothing.
 */
export async function runUntilShutdown(
  run: (shutdown: Promise<void>) => Promise<void>,
  cleanUp: () => Promise<void> = async (): Promise<void> => {},
): Promise<void> {
  const shutdown = shutdownRequested();
  const after = (delayMs: number): Promise<void> => shutdown.then(() => pause(delayMs, undefined, { ref: false }));
  after(EXIT_AFTER_MS).then(() => process.exit());
  try {
    await Promise.race([run(shutdown), after(GIVE_UP_AFTER_MS)]);
  } finally {
    await cleanUp();
  }
  process.exit();
}
