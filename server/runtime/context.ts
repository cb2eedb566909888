import type pg from "pg";
import type { Disk } from "./database/disk.ts";
import type { Notifications } from "./database/notifications.ts";
import type { Db } from "./database/schema.ts";
import type { Subscription } from "./events.ts";
import type { IdSource, IdStream } from "./ids.ts";
import type { Job } from "./jobs/job.ts";
import type { Log } from "./log.ts";
import type { RequestLog } from "./request-log.ts";
import type { Waits } from "./steps.ts";
import type { Clock } from "./time/clock.ts";
import type { Timer } from "./time/timers.ts";
import type { Gate } from "./world/gate.ts";

/** The operator's environment variables. Each part of the server reads its own; tests pass their own set. */
export type Settings = Readonly<Record<string, string | undefined>>;

/** The background work that one API, or the trading core, brings. */
export interface Workload {
  jobs?: readonly Job<never, unknown>[];
  timers?: readonly Timer<never>[];
  subscriptions?: readonly Subscription[];
  /** Runs at every start, in a transaction that no other process shares: seed rows, arm a recurring timer. */
  start?(context: Context): Promise<void>;
}

/** What one process holds for its lifetime. */
export interface Runtime {
  /** The pool. Inside a transaction use `context.db`. */
  db: Db;
  pool: pg.Pool;
  notifications: Notifications;
  disk: Disk;
  clock: Clock;
  /** Requests, jobs and timers pass through it. */
  gate: Gate;
  /** Null unless the data was made with `--seed`. */
  seed: number | null;
  log: Log;
  settings: Settings;
  requests: RequestLog;
  sessionSecret: Uint8Array;
  jobs: ReadonlyMap<string, Job<never, unknown>>;
  timers: ReadonlyMap<string, Timer<never>>;
  subscriptions: readonly Subscription[];
}

/** What every unit of work gets, be it a request, a job or a timer. */
export interface Context extends IdSource {
  db: Db;
  /** The server's clock. Business code never calls `new Date()` or SQL `now()`. */
  now: Date;
  runtime: Runtime;
  /** Set by a drill: why the market rejects the order that this request places. */
  rejection?: Rejection;
  /** In a request's or a timer's transaction. Pass them to `runOnStepThread`. */
  waits?: Waits;
}

export type Rejection = "insufficient_funds" | "halted" | "market_closed" | "no_liquidity";

/** Runs `work` in a new transaction, at the clock's present time. */
export async function transact<T>(
  runtime: Runtime,
  work: (context: Context) => Promise<T>,
  ids?: IdStream,
): Promise<T> {
  const now = await runtime.clock.now();
  return runtime.db.transaction().execute((db) => work({ db, now, runtime, ids }));
}
