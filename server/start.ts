// Puts the server together: ports, database, runtime, APIs.
import { setMaxListeners } from "node:events";
import type { RequestListener } from "node:http";
import { type Api, type MountedApi, mountApi } from "./http/api.ts";
import { createApp } from "./http/app.ts";
import { createOriginCheck } from "./http/guards/origin.ts";
import { createMask } from "./http/guards/secrets.ts";
import { type Listener, listen } from "./http/listen.ts";
import { serveMcp } from "./http/mcp/mount.ts";
import { countRequest } from "./http/metrics.ts";
import type { Host } from "./http/passage.ts";
import { serveApi } from "./http/serve-api.ts";
import { serveSockets } from "./http/sockets/serve.ts";
import type { Runtime, Settings, Workload } from "./runtime/context.ts";
import { Failure } from "./runtime/failure.ts";
import type { Log } from "./runtime/log.ts";
import { openRuntime } from "./runtime/open.ts";
import { serveConsole } from "./site/console.ts";
import { serveSite } from "./site/serve.ts";
import { tradingWorkload } from "./trading/workload.ts";

export interface ServerOptions {
  apis: readonly (Api | MountedApi)[];
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** By API name. */
  ownPorts?: Record<string, number>;
  databaseUrl: string;
  adminToken: string;
  clock?: Date | "wall";
  seed?: number;
  settings: Settings;
  log: Log;
  /** False leaves jobs and timers to `tradefloor worker`. */
  runsWork?: boolean;
  observe?: Host["observe"];
  /** Runs before any port opens, for what must exist once the server answers. */
  prepare?(runtime: Runtime, apis: ReadonlyMap<string, MountedApi>): Promise<void>;
}

export interface RunningServer {
  url: string;
  /** By API name. */
  ownUrls: Record<string, string>;
  runtime: Runtime;
  apis: ReadonlyMap<string, MountedApi>;
  stop(): Promise<void>;
}

export function workloadsOf(apis: readonly Api[]): Workload[] {
  return [tradingWorkload, ...apis];
}

/** The ports open only once every API can serve. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { settings, log, adminToken, ownPorts = {}, runsWork = true } = options;
  const apis = new Map(options.apis.map((api) => [api.name, "routes" in api ? api : mountApi(api)]));
  const stranger = Object.keys(ownPorts).find((name) => !apis.has(name));
  if (stranger)
    throw new Failure("invalid", `--own-port names ${stranger}; choose from ${[...apis.keys()].join(", ")}.`);

  const opened = await openRuntime({ ...options, runsWork, workloads: workloadsOf(options.apis) });
  const host: Host = {
    runtime: opened.runtime,
    adminToken,
    apis,
    checkOrigin: createOriginCheck(options.host, settings),
    mask: createMask(apis.values(), adminToken),
    observe: options.observe ?? countRequest,
  };
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const listeners: Listener[] = [];
  const open = async (port: number, app: RequestListener): Promise<string> => {
    const listener = await listen(options.host, port, app);
    listeners.push(listener);
    return listener.url;
  };
  const stop = async (): Promise<void> => {
    stopping.abort();
    await Promise.all(listeners.map((listener) => listener.close()));
    await opened.stop();
  };

  try {
    await options.prepare?.(opened.runtime, apis);
    const mounts = Object.fromEntries(
      [...apis].map(([name, api]) => [
        `/${name}`,
        [serveSockets, serveMcp, serveApi].map((serve) => serve(host, api, stopping.signal)),
      ]),
    );
    const ownUrls: Record<string, string> = {};
    for (const [name, port] of Object.entries(ownPorts)) {
      ownUrls[name] = await open(port, createApp({ "/": mounts[`/${name}`] }, settings, log));
    }
    const url = await open(
      options.port,
      createApp({ ...mounts, "/docs": [serveSite([...apis.keys()])], "/console": [serveConsole()] }, settings, log),
    );
    return { url, ownUrls, runtime: opened.runtime, apis, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
