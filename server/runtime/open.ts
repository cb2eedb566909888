import { type Context, type Runtime, type Settings, transact, type Workload } from "./context.ts";
import { checkReachable, checkText, explainSetupFault } from "./database/check.ts";
import { connectionTo, createDb, createPool, lock } from "./database/connect.ts";
import { Disk } from "./database/disk.ts";
import { Heartbeat } from "./database/heartbeat.ts";
import { migrate } from "./database/migrate.ts";
import { Notifications } from "./database/notifications.ts";
import { prune } from "./housekeeping.ts";
import { loadSessionSecret } from "./identity/sessions.ts";
import { migrateQueue, startJobWorker } from "./jobs/worker.ts";
import type { Log } from "./log.ts";
import { repeat, type Stoppable } from "./repeat.ts";
import { RequestLog } from "./request-log.ts";
import { Clock, setClock } from "./time/clock.ts";
import { startClockRunner } from "./time/run.ts";
import { startTimerWorker } from "./time/worker.ts";
import { Gate } from "./world/gate.ts";
import { joinWorld } from "./world/pause.ts";
import { settleSeed } from "./world/seed.ts";

export interface RuntimeOptions {
  databaseUrl: string;
  clock?: Date | "wall";
  /** Only for new data. Data that has a seed keeps it. */
  seed?: number;
  log: Log;
  settings: Settings;
  workloads: readonly Workload[];
  /** False leaves jobs, timers and pruning to other processes. */
  runsWork: boolean;
}

export interface OpenRuntime extends Stoppable {
  runtime: Runtime;
}

/** Connects, migrates, sets the clock and starts the background work. */
export async function openRuntime(options: RuntimeOptions): Promise<OpenRuntime> {
  const { databaseUrl, log, settings, workloads } = options;
  const heartbeat = new Heartbeat(databaseUrl, log, 1000 * (Number(settings.TRADEFLOOR_DATABASE_SILENCE_SECONDS) || 5));
  const connections = Number(settings.TRADEFLOOR_DATABASE_CONNECTIONS) || 16;
  const pool = createPool(databaseUrl, log, connections, heartbeat.socket);
  const queuePool = createPool(databaseUrl, log, 7, heartbeat.socket);
  const db = createDb(pool);
  const notifications = new Notifications(connectionTo(databaseUrl, heartbeat.socket), log);
  const requests = new RequestLog(db, log);
  const background: Stoppable[] = [];
  const stop = async (): Promise<void> => {
    await Promise.all(background.map((work) => work.stop()));
    await requests.flush();
    await Promise.all([notifications.close(), pool.end(), queuePool.end()]);
    heartbeat.stop();
  };
  try {
    await checkReachable(db, databaseUrl);
    await checkText(db, log);
    await migrate(db);
    const seed = await db.transaction().execute(async (transaction) => {
      await lock(transaction, "start");
      await migrateQueue(queuePool, log);
      return settleSeed(transaction, options.seed, await setClock(transaction, options.clock));
    });
    await notifications.connect();
    const runtime: Runtime = {
      db,
      pool,
      notifications,
      disk: new Disk(db),
      clock: new Clock(db),
      gate: new Gate(),
      seed,
      log,
      settings,
      requests,
      sessionSecret: await loadSessionSecret(db),
      jobs: new Map(workloads.flatMap((workload) => workload.jobs ?? []).map((job) => [job.kind, job])),
      timers: new Map(workloads.flatMap((workload) => workload.timers ?? []).map((timer) => [timer.kind, timer])),
      subscriptions: workloads.flatMap((workload) => workload.subscriptions ?? []),
    };
    await joinWorld(runtime);
    const { gate, clock } = runtime;
    await clock.read();
    const start = async (context: Context): Promise<void> => {
      await lock(context.db, "start");
      for (const workload of workloads) await workload.start?.(context);
    };
    await gate.run(() => transact(runtime, start));
    if (options.runsWork) {
      background.push(await startJobWorker(runtime, queuePool));
      background.push(startTimerWorker(runtime, Math.ceil(connections / 4)));
      background.push(startClockRunner(runtime));
      background.push(repeat("pruning", 600_000, log, () => gate.run(() => prune(runtime))));
    } else {
      background.push(repeat("reading the clock", 1000, log, () => clock.read()));
    }
    return { runtime, stop };
  } catch (error) {
    await stop();
    return explainSetupFault(error);
  }
}
