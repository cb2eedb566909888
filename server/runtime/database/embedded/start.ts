import { setTimeout as delay } from "node:timers/promises";
import { Failure } from "../../failure.ts";
import { accountsIfRoot } from "./accounts.ts";
import { findBinaries } from "./binaries.ts";
import { connectionUrl, layoutOf, prepareCluster } from "./cluster.ts";
import { acquireLock } from "./lock.ts";
import { runningPostmaster } from "./pid-file.ts";
import { type Launch, type Postmaster, startPostmaster } from "./postmaster.ts";

const RESTART_PAUSE_MS = 2000;

export interface EmbeddedOptions {
  dataDir: string;
  /** False turns fsync off, for databases that are thrown away. */
  durable?: boolean;
}

export interface EmbeddedPostgres {
  /** Holds the password. Its role may create databases. */
  url: string;
  stop(): Promise<void>;
}

/** Starts a PostgreSQL of our own under `dataDir`, on a loopback port and behind a random password. */
export async function startEmbeddedPostgres({ dataDir, durable = true }: EmbeddedOptions): Promise<EmbeddedPostgres> {
  if (process.platform === "win32") {
    throw new Failure("unavailable", "The embedded database needs Linux, macOS or WSL. Set DATABASE_URL instead.");
  }
  const layout = layoutOf(dataDir);
  const explain = (error: Error): never => {
    if (error instanceof Failure) throw error;
    throw new Failure("unavailable", `Cannot run the embedded database in ${dataDir}: ${error.message}`);
  };
  const release = await acquireLock(layout.lock).catch(explain);
  if (!release) {
    throw new Failure(
      "unavailable",
      `The data folder ${dataDir} is in use by another Tradefloor process. Stop it, or choose another with --data.`,
    );
  }
  try {
    const accounts = accountsIfRoot();
    const binaries = await findBinaries(accounts?.owner);
    const account = await prepareCluster(layout, binaries, accounts, durable);
    const launch = { layout, binaries, account, durable };
    const postmaster = await startPostmaster(launch);
    const stopPostmaster = keepRunning(postmaster, launch);
    let stopped: Promise<void> | undefined;
    return {
      url: await connectionUrl(layout, postmaster.port),
      stop: (): Promise<void> => {
        stopped ??= stopPostmaster().finally(release);
        return stopped;
      },
    };
  } catch (error) {
    await release();
    return explain(error as Error);
  }
}

/** The URL of the database that a running server has open under `dataDir`, for a command run beside it. */
export async function embeddedUrlIfRunning(dataDir: string): Promise<string | undefined> {
  const layout = layoutOf(dataDir);
  const postmaster = await runningPostmaster(layout.cluster);
  return postmaster?.ready ? connectionUrl(layout, postmaster.port) : undefined;
}

/** Restarts a postmaster that dies under a live server, on the same port, so that pools reconnect by themselves. */
function keepRunning(first: Postmaster, launch: Launch): () => Promise<void> {
  let current: Promise<Postmaster | undefined> = Promise.resolve(first);
  const stopping = new AbortController();
  // What killed it, such as a full disk, may keep it from starting for a while.
  const restart = async (): Promise<Postmaster | undefined> => {
    while (!stopping.signal.aborted) {
      try {
        return watch(await startPostmaster(launch, first.port));
      } catch (error) {
        process.emitWarning(error as Error);
        await delay(RESTART_PAUSE_MS, undefined, { signal: stopping.signal }).catch(() => undefined);
      }
    }
    return undefined;
  };
  const watch = (postmaster: Postmaster): Postmaster => {
    void postmaster.exited.then(() => {
      current = restart();
    });
    return postmaster;
  };
  watch(first);
  return async (): Promise<void> => {
    stopping.abort();
    await (await current)?.stop();
  };
}
