// The commands that run the server's own code. It is loaded in one import, and only for these.
import { setFlagsFromString } from "node:v8";
import { apis } from "../apis/index.ts";
import { randomBase62 } from "../runtime/identity/keys.ts";
import { createLog } from "../runtime/log.ts";
import { openRuntime } from "../runtime/open.ts";
import { startServer, workloadsOf } from "../start.ts";
import { readCredentials, saveCredentials } from "./credentials.ts";
import { addDemoKeys, createDemoUser, welcome } from "./welcome.ts";

export interface ServeFlags {
  port: number;
  host: string;
  data: string;
  clock?: Date | "wall";
  seed?: number;
  temporary?: boolean;
  json?: boolean;
  ownPort?: Record<string, number>;
  worker: boolean;
}

/** On a machine with memory to spare, V8 lets a heap grow to four times its live size between collections. Twice will do. */
function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=100");
}

export async function runServer(flags: ServeFlags, databaseUrl: string, shutdown: Promise<void>): Promise<void> {
  keepHeapSmall();
  const givenToken = process.env.TRADEFLOOR_ADMIN_TOKEN;
  const adminToken = givenToken || (readCredentials(flags.data).admin_token ?? `tf_admin_${randomBase62(40)}`);
  let demoKeys: Record<string, string> | undefined;
  const server = await startServer({
    apis,
    host: flags.host,
    port: flags.port,
    ownPorts: flags.ownPort,
    clock: flags.clock,
    seed: flags.seed,
    runsWork: flags.worker,
    databaseUrl,
    adminToken,
    settings: process.env,
    log: createLog(process.env.TRADEFLOOR_LOG_LEVEL),
    async prepare(runtime, mounted): Promise<void> {
      if (!givenToken) saveCredentials(flags.data, { admin_token: adminToken });
      demoKeys = await createDemoUser(runtime, mounted, flags.data, flags.temporary ? "unlimited" : undefined);
      if (!demoKeys) await addDemoKeys(runtime, mounted, flags.data);
    },
  });
  try {
    saveCredentials(flags.data, { url: server.url });
    const { demo } = readCredentials(flags.data);
    const ready = { url: server.url, admin_token: adminToken, keys: demo?.keys ?? {}, user_id: demo?.id ?? null };
    console.log(flags.json ? JSON.stringify(ready) : await welcome(server, flags.data, demoKeys?.journal));
    await shutdown;
  } finally {
    await server.stop();
  }
}

export async function runWorker(databaseUrl: string, shutdown: Promise<void>): Promise<void> {
  keepHeapSmall();
  const log = createLog(process.env.TRADEFLOOR_LOG_LEVEL);
  const opened = await openRuntime({
    databaseUrl,
    log,
    settings: process.env,
    workloads: workloadsOf(apis),
    runsWork: true,
  });
  console.log("Tradefloor is running jobs and timers.");
  await shutdown;
  await opened.stop();
}
