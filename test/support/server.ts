import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import { afterAll, beforeAll } from "vitest";
import { createPlatformClient } from "../../generated/platform/client.ts";
import type { Schemas } from "../../generated/platform/handlers.ts";
import { apis } from "../../server/apis/index.ts";
import { countRequest } from "../../server/http/metrics.ts";
import { type Context, transact } from "../../server/runtime/context.ts";
import { hashCost } from "../../server/runtime/identity/passwords.ts";
import { waitForJob } from "../../server/runtime/jobs/watch.ts";
import { createLog } from "../../server/runtime/log.ts";
import { type RunningServer, type ServerOptions, startServer } from "../../server/start.ts";
import { createDatabase } from "./database.ts";

// A real hash takes a quarter of a second. `e2e/serve` logs in at the real cost.
Object.assign(hashCost, { N: 16, p: 1 });

export const adminToken = "test-admin-token";

export type TestOptions = Partial<Omit<ServerOptions, "clock">> & { clock?: string };
export type TestUser = Awaited<ReturnType<TestServer["createUser"]>>;

/** The data of a client call that must succeed. */
export async function ok<Data>(call: Promise<{ data?: Data; error?: unknown; response: Response }>): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${JSON.stringify(error)}`);
  return data as Data;
}

const exercised = new Set<string>();

/** Notes each operation's first success, for the check that none goes untested. */
const observe: ServerOptions["observe"] = (record) => {
  countRequest(record);
  const name = `${record.api} ${record.operation_id}`;
  if (record.status >= 300 || exercised.has(name)) return;
  exercised.add(name);
  if (process.env.EXERCISED_FILE) appendFileSync(process.env.EXERCISED_FILE, `${name}\n`);
};

/** The real server, in this process, on a database of its own. */
export class TestServer {
  running!: RunningServer;
  readonly options: TestOptions;

  constructor(options: TestOptions = {}) {
    this.options = { ...options };
  }

  get url() {
    return this.running.url;
  }

  get runtime() {
    return this.running.runtime;
  }

  /** `/platform`, with the admin token. */
  get admin() {
    return createPlatformClient({ baseUrl: `${this.url}/platform`, token: adminToken, retries: 0 });
  }

  async start() {
    this.options.databaseUrl ??= (await createDatabase()).url;
    const { clock, databaseUrl } = this.options;
    const log = createLog(process.env.TRADEFLOOR_LOG_LEVEL ?? "error");
    const defaults = { apis, host: "127.0.0.1", port: 0, adminToken, settings: {}, log, observe };
    this.running = await startServer({
      ...defaults,
      ...this.options,
      databaseUrl,
      clock: clock && clock !== "wall" ? new Date(clock) : clock,
    });
    this.options.port = Number(new URL(this.url).port);
    return this;
  }

  stop() {
    return this.running?.stop();
  }

  /** On the same database and port, with any options changed. */
  async restart(changes: TestOptions = {}) {
    await this.stop();
    Object.assign(this.options, changes);
    await this.start();
  }

  /** The plan is `unlimited` unless given, so that only the tests about limits meet them. */
  async createUser(body: Partial<Schemas["NewUser"]> = {}) {
    const email = body.email ?? `${randomUUID()}@example.com`;
    const user = await ok(this.admin.POST("/v1/users", { body: { plan: "unlimited", ...body, email } }));
    return {
      ...user,
      email,
      platform: createPlatformClient({ baseUrl: `${this.url}/platform`, token: user.session_token, retries: 0 }),
      /** For a generated client that does not retry: `createJournalClient(user.on("journal"))`. */
      on: (api: string) => ({ baseUrl: `${this.url}/${api}`, key: user.keys[api], retries: 0 }),
    };
  }

  /** Imports a candle file, given as its text. */
  importCandles(market: Schemas["Market"], symbol: string, csv: string, timeframe?: Schemas["Timeframe"]) {
    const headers = { "Content-Type": "text/csv" };
    return ok(this.admin.POST("/v1/candles", { params: { query: { market, symbol, timeframe } }, headers, body: csv }));
  }

  /** To an ISO time, or by a number of milliseconds. */
  async advance(target: string | number) {
    const to = new Date(typeof target === "string" ? target : (await this.runtime.clock.now()).getTime() + target);
    const result = await ok(this.admin.POST("/v1/clock/advance", { body: { to: to.toISOString() } }));
    if (result.timers_deferred > 0) throw new Error(`${result.timers_deferred} timers failed; see the log.`);
    return result;
  }

  /** Resolves once no job is queued or running. */
  async settle() {
    const unfinished = this.runtime.db
      .selectFrom("jobs")
      .select("id")
      .where("finished_at", "is", null)
      .orderBy("seq", "desc");
    for (let job = await unfinished.executeTakeFirst(); job; job = await unfinished.executeTakeFirst()) {
      const { id } = job;
      await this.runtime.gate.run(() => waitForJob(this.runtime, id, new AbortController().signal));
    }
  }

  /** Calls the core directly, in a transaction. */
  transact<T>(work: (context: Context) => Promise<T>) {
    return transact(this.runtime, work);
  }
}

/** A server for the enclosing file or `describe`. Give `clock` for a simulated one. */
export function useServer(options: TestOptions = {}) {
  const server = new TestServer(options);
  beforeAll(async () => void (await server.start()));
  afterAll(() => server.stop());
  return server;
}
