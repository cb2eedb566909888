// The built `tradefloor` command as a child process, for benchmarks, the soak and end-to-end tests.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createPlatformClient, type PlatformClient, type Schemas, unwrap } from "../../generated/platform/client.ts";
import { bundle, dist, isStale } from "../bundle.mjs";

export const adminToken: string = randomUUID();

export interface Launched {
  child: ChildProcess;
  output: { stdout: string; stderr: string };
  /** The exit status; null after a kill. */
  exited: Promise<number | null>;
  /** Resolves once standard output matches, and rejects if the process ends first. */
  printed(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface ServerProcess extends Launched {
  url: string;
  admin: PlatformClient;
  /** From spawn to the line that says it listens. */
  startMs: number;
  createUser(plan?: Schemas["Plan"]): Promise<Schemas["CreatedUser"]>;
  /** Linux only. */
  memoryMb(): { now: number; peak: number };
}

/** `BENCH_COMMAND` is another commit's, for a benchmark that runs beside it. */
export async function commandPath(): Promise<string> {
  if (process.env.BENCH_COMMAND) return process.env.BENCH_COMMAND;
  if (isStale()) await bundle();
  return join(dist, "tradefloor.js");
}

/** A folder that is removed when this process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tradefloor-"));
  process.setMaxListeners(0).once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function watch(child: ChildProcess): Launched {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name]?.setEncoding("utf8").on("data", (text: string) => {
      output[name] += text;
      // Cutting copies the text, so it is done seldom: a busy server logs megabytes.
      if (output[name].length > 2 ** 23) output[name] = output[name].slice(-(2 ** 20));
    });
  }
  const exited = once(child, "close").then(([status]) => status);
  const printed = (pattern: RegExp): Promise<RegExpExecArray> =>
    new Promise((resolve, reject) => {
      const look = (): void => {
        const match = pattern.exec(output.stdout);
        if (match) resolve(match);
      };
      look();
      child.stdout?.on("data", look);
      exited.then((status) => reject(new Error(`Exited with ${status}: ${output.stderr}`)));
    });
  const stop = (signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> => {
    child.kill(signal);
    return exited;
  };
  return { child, output, exited, printed, stop };
}

export async function launch(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Launched> {
  const defaults = { DATABASE_URL: "", TRADEFLOOR_ADMIN_TOKEN: adminToken, TRADEFLOOR_LOG_LEVEL: "error" };
  return watch(
    spawn(process.execPath, [await commandPath(), ...args], { env: { ...process.env, ...defaults, ...env } }),
  );
}

/** `tradefloor serve` on a free port and a scratch data folder, unless `args` say otherwise. */
export async function launchServer(args: string[] = [], env: NodeJS.ProcessEnv = {}): Promise<ServerProcess> {
  const data = args.includes("--data") || args.includes("--temporary") ? [] : ["--data", scratchFolder()];
  const launched = await launch(["serve", "--port", "0", ...data, ...args], env);
  const spawnedMs = performance.now();
  const [, url] = await launched.printed(/listening on (\S+)\n/);
  const admin = createPlatformClient({ baseUrl: `${url}/platform`, token: adminToken });
  return {
    ...launched,
    url,
    admin,
    startMs: performance.now() - spawnedMs,
    createUser: (plan = "unlimited"): Promise<Schemas["CreatedUser"]> =>
      unwrap(admin.POST("/v1/users", { body: { email: `${randomUUID()}@example.com`, plan } })),
    memoryMb(): { now: number; peak: number } {
      const status = readFileSync(`/proc/${launched.child.pid}/status`, "utf8");
      const megabytes = (field: string): number =>
        Math.round(Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) / 1024);
      return { now: megabytes("VmRSS"), peak: megabytes("VmHWM") };
    },
  };
}
