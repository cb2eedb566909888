// `tradefloor/testing`: a throwaway server for the tests of a bot.
import { randomUUID } from "node:crypto";
import type { RetryOptions } from "../client/retry.ts";
import { createPlatformClient, type PlatformClient, type Schemas, unwrap } from "../generated/platform/client.ts";
import { apis } from "./apis/index.ts";
import { startTemporaryPostgres } from "./runtime/database/embedded/temporary.ts";
import { Failure } from "./runtime/failure.ts";
import { createLog } from "./runtime/log.ts";
import { MAX_SEED } from "./runtime/world/seed.ts";
import { type RunningServer, startServer } from "./start.ts";
import { checkOptions } from "./testing/options.ts";
import { type TestUser, userOf } from "./testing/user.ts";
import {
  clockOf,
  eventsOf,
  snapshotsOf,
  type TestClock,
  type TestEvents,
  type TestSnapshots,
} from "./testing/world.ts";

export type { RequestFilter, TestAccount, TestUser } from "./testing/user.ts";
export type { Span, TestClock, TestEvents, TestSnapshots } from "./testing/world.ts";

export interface TestOptions {
  /** Where the simulated clock starts. Default: now. `"wall"` runs on wall time. */
  clock?: string | Date;
  /** A whole number. It gives the believable market, and the same ids in every run. */
  seed?: number;
  /** Default: any free one. */
  port?: number;
  /** Default: `unlimited`, which has no quotas or rate limits. */
  plan?: Schemas["Plan"];
  /** `TRADEFLOOR_*` settings. The process's environment is not read. */
  settings?: Record<string, string>;
  /** For the ready clients. */
  retry?: RetryOptions;
}

/** A server, and a first user with a ready client for each API. */
export interface Tradefloor extends TestUser {
  /** An API's base URL is this and its name: `${url}/journal`. */
  url: string;
  adminToken: string;
  /** `/platform`, with the admin token. */
  platform: PlatformClient;
  clock: TestClock;
  events: TestEvents;
  snapshots: TestSnapshots;
  createUser(): Promise<TestUser>;
  /** Puts the world back as it was at the start. The first user's keys go on working, and snapshots stay. */
  reset(): Promise<void>;
  /** Stops the server and deletes its data. */
  stop(): Promise<void>;
}

/** The snapshot that `reset` goes back to. */
const START = "_start";

function checked(options: TestOptions): Date | "wall" {
  checkOptions("startTradefloor", options, ["clock", "seed", "port", "plan", "settings", "retry"]);
  const { clock: start = new Date(), seed = 0 } = options;
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED)
    throw new Failure("invalid", `seed must be a whole number from 0 to ${MAX_SEED}.`);
  const clock = start === "wall" ? start : new Date(start);
  if (clock !== "wall" && Number.isNaN(clock.getTime()))
    throw new Failure("invalid", 'clock must be a time, or "wall".');
  return clock;
}

async function furnish(
  { url, runtime }: RunningServer,
  adminToken: string,
  options: TestOptions,
): Promise<Omit<Tradefloor, "stop">> {
  const { plan = "unlimited", retry } = options;
  const platform = createPlatformClient({ baseUrl: `${url}/platform`, token: adminToken });
  let creating: Promise<unknown> = Promise.resolve();
  /** Under a seed, an address is the first of a series that is free, so that it is the same in every run. */
  const newEmail = async (): Promise<string> => {
    if (runtime.seed === null) return `${randomUUID()}@example.com`;
    const taken = new Set((await runtime.db.selectFrom("users").select("email").execute()).map(({ email }) => email));
    for (let number = 1; ; number++) if (!taken.has(`user-${number}@example.com`)) return `user-${number}@example.com`;
  };
  const create = async (): Promise<TestUser> =>
    userOf(url, platform, await unwrap(platform.POST("/v1/users", { body: { email: await newEmail(), plan } })), retry);
  const createUser = (): Promise<TestUser> => {
    const created = creating.then(create, create);
    creating = created;
    return created;
  };
  const [user, snapshots] = [await createUser(), snapshotsOf(platform)];
  if (runtime.clock.mode === "simulated") await snapshots.save(START);
  return {
    ...user,
    url,
    adminToken,
    platform,
    clock: clockOf(platform),
    events: eventsOf(platform),
    snapshots: {
      ...snapshots,
      list: async (): Promise<Schemas["Snapshot"][]> => (await snapshots.list()).filter(({ name }) => name !== START),
    },
    createUser,
    reset: async (): Promise<void> => void (await snapshots.restore(START)),
  };
}

/** Starts a server in this process, on a loopback port and a database of its own. */
export async function startTradefloor(options: TestOptions = {}): Promise<Tradefloor> {
  const clock = checked(options);
  const { settings = {}, seed, port = 0 } = options;
  const postgres = await startTemporaryPostgres();
  let server: RunningServer | undefined;
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopped ??= Promise.resolve(server?.stop()).finally(postgres.stop);
    return stopped;
  };
  try {
    const adminToken = randomUUID();
    const log = createLog(settings.TRADEFLOOR_LOG_LEVEL ?? "error");
    const databaseUrl = postgres.url;
    server = await startServer({ apis, host: "127.0.0.1", port, databaseUrl, adminToken, clock, seed, settings, log });
    return { ...(await furnish(server, adminToken, options)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
