import { startEmbeddedPostgres } from "../runtime/database/embedded/start.ts";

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
