// `tradefloor/testing`: a throwaway server for the tests of a bot.
import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Clients, createClients } from "../client/all.ts";
import type { RetryOptions } from "../client/retry.ts";
import { createPlatformClient, type PlatformClient, type Schemas, unwrap } from "../generated/platform/client.ts";
import { apis } from "./apis/index.ts";
import { startEmbeddedPostgres } from "./runtime/database/embedded/start.ts";
import { Failure } from "./runtime/failure.ts";
import { createLog } from "./runtime/log.ts";
import { type RunningServer, startServer } from "./start.ts";

export interface TestOptions {
  /** Where the simulated clock starts. Default: now. `"wall"` runs on wall time. */
  clock?: string | Date;
  /** Default: `unlimited`, which has no quotas or rate limits. */
  plan?: Schemas["Plan"];
  /** `TRADEFLOOR_*` settings. The process's environment is not read. */
  settings?: Record<string, string>;
  /** For the ready clients. */
  retry?: RetryOptions;
}

/** One user's account on the exchange, at one API. */
export interface TestAccount {
  /** Its cash, equity, terms and open positions. */
  read(): Promise<Schemas["Account"]>;
  /** Changes the terms that are given, and keeps the rest. */
  setTerms(terms: Schemas["TermChanges"]): Promise<Schemas["Account"]>;
  /** All of them, newest first. */
  orders(): Promise<Schemas["Order"][]>;
  fills(): Promise<Schemas["Fill"][]>;
  cancel(orderId: string): Promise<Schemas["Order"]>;
}

export interface TestUser extends Clients {
  id: string;
  workspaceId: string;
  sessionToken: string;
  /** By API name. */
  keys: Record<string, string>;
  account(api: Schemas["ApiName"]): TestAccount;
  /** Makes this user's next calls to one operation go wrong. */
  drill(drill: Schemas["NewDrill"]): Promise<void>;
  /** This user's latest requests, newest first, with the reason for each refusal. */
  requests(): Promise<Schemas["LoggedRequest"][]>;
}

export interface TestClock {
  now(): Promise<Date>;
  /** Resolves once everything that falls due has run. */
  advance(to: string | Date | { days?: number; hours?: number; minutes?: number }): Promise<Date>;
}

/** A server, and a first user with a ready client for each API. */
export interface Tradefloor extends TestUser {
  /** An API's base URL is this and its name: `${url}/journal`. */
  url: string;
  adminToken: string;
  /** `/platform`, with the admin token. */
  platform: PlatformClient;
  clock: TestClock;
  createUser(): Promise<TestUser>;
  /** Stops the server and deletes its data. */
  stop(): Promise<void>;
}

function clockOf(platform: PlatformClient): TestClock {
  const now = async (): Promise<Date> => new Date((await unwrap(platform.GET("/v1/clock"))).now);
  return {
    now,
    async advance(target): Promise<Date> {
      const isTime = typeof target === "string" || target instanceof Date;
      const minutes = isTime ? 0 : (target.minutes ?? 0) + 60 * ((target.hours ?? 0) + 24 * (target.days ?? 0));
      const to = new Date(isTime ? target : (await now()).getTime() + minutes * 60_000).toISOString();
      return new Date((await unwrap(platform.POST("/v1/clock/advance", { body: { to } }))).now);
    },
  };
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

function accountOf(platform: PlatformClient, path: { userId: string; api: Schemas["ApiName"] }): TestAccount {
  const account = "/v1/users/{userId}/accounts/{api}";
  const params = { path, query: { limit: 500 } };
  return {
    read: () => unwrap(platform.GET(account, { params: { path } })),
    setTerms: (body) => unwrap(platform.PATCH(account, { params: { path }, body })),
    orders: () => collect(platform.list(`${account}/orders`, { params })),
    fills: () => collect(platform.list(`${account}/fills`, { params })),
    cancel: (orderId) =>
      unwrap(platform.DELETE(`${account}/orders/{orderId}`, { params: { path: { ...path, orderId } } })),
  };
}

async function createUser(
  url: string,
  platform: PlatformClient,
  { plan = "unlimited", retry }: TestOptions,
): Promise<TestUser> {
  const user = await unwrap(platform.POST("/v1/users", { body: { email: `${randomUUID()}@example.com`, plan } }));
  const params = { path: { userId: user.id } };
  return {
    ...createClients(url, user.keys, retry),
    id: user.id,
    workspaceId: user.workspace_id,
    sessionToken: user.session_token,
    keys: user.keys,
    account: (api): TestAccount => accountOf(platform, { userId: user.id, api }),
    drill: async (body): Promise<void> =>
      void (await unwrap(platform.POST("/v1/users/{userId}/drills", { params, body }))),
    requests: async (): Promise<Schemas["LoggedRequest"][]> =>
      (await unwrap(platform.GET("/v1/users/{userId}/requests", { params }))).requests,
  };
}

/** Starts a server in this process, on a free loopback port and a database of its own. */
export async function startTradefloor(options: TestOptions = {}): Promise<Tradefloor> {
  const { settings = {}, clock: start = new Date() } = options;
  const clock = start === "wall" ? start : new Date(start);
  if (clock !== "wall" && Number.isNaN(clock.getTime()))
    throw new Failure("invalid", 'clock must be a time, or "wall".');
  const dataDir = await mkdtemp(join(tmpdir(), "tradefloor-"));
  const postgres = await startEmbeddedPostgres({ dataDir, durable: false });
  let server: RunningServer | undefined;
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopped ??= Promise.resolve(server?.stop())
      .finally(postgres.stop)
      .finally(() => rm(dataDir, { recursive: true, force: true }));
    return stopped;
  };
  try {
    const adminToken = randomUUID();
    const log = createLog(settings.TRADEFLOOR_LOG_LEVEL ?? "error");
    server = await startServer({
      apis,
      host: "127.0.0.1",
      port: 0,
      databaseUrl: postgres.url,
      adminToken,
      clock,
      settings,
      log,
    });
    const { url } = server;
    const platform = createPlatformClient({ baseUrl: `${url}/platform`, token: adminToken });
    const newUser = (): Promise<TestUser> => createUser(url, platform, options);
    return { ...(await newUser()), url, adminToken, platform, clock: clockOf(platform), createUser: newUser, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
