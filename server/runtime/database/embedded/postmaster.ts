import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { Failure } from "../../failure.ts";
import type { Account } from "./accounts.ts";
import { invocation, type Layout } from "./cluster.ts";
import { clusterMark, removePidFile, runningPostmaster } from "./pid-file.ts";

const POLL_MS = 10;
const RETRY_MS = 100;
const PATIENCE_MS = 30_000;
/** Backends of a killed postmaster take a moment to leave, and another program can win the port. */
const PASSING_TROUBLE = /shared memory block .* still in use|could not create any TCP\/IP sockets/;

const SETTINGS = [
  "--listen_addresses=127.0.0.1",
  "--unix_socket_directories=",
  "--max_connections=200",
  "--jit=off",
  "--log_checkpoints=off",
  // Failed statements are the server's to report. Here they would fill the log with users' data.
  "--log_min_messages=log",
  "--log_min_error_statement=panic",
];
const WITHOUT_DURABILITY = ["--fsync=off", "--synchronous_commit=off", "--full_page_writes=off"];

export interface Launch {
  layout: Layout;
  binaries: string;
  account: Account | undefined;
  durable: boolean;
}

export interface Postmaster {
  port: number;
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

/** Starts PostgreSQL and waits until it takes connections. The caller holds the folder's lock. */
export async function startPostmaster(launch: Launch, fixedPort?: number): Promise<Postmaster> {
  const { cluster, log } = launch.layout;
  const deadlineMs = performance.now() + PATIENCE_MS;
  await stopOrphan(cluster, deadlineMs);
  for (;;) {
    await removePidFile(cluster);
    const postmaster = await tryToStart(launch, fixedPort ?? (await freePort()));
    if (postmaster) return postmaster;
    const output = readFileSync(log, "utf8");
    const [, stored, own] = /initialized by PostgreSQL version (\d+).* this version (\d+)/.exec(output) ?? [];
    if (stored) {
      const advice = "Take a backup with the release that made it, and restore that into a new --data folder.";
      throw new Failure(
        "unavailable",
        `The data folder is of PostgreSQL ${stored}, and this release has ${own}. ${advice}`,
      );
    }
    if (!PASSING_TROUBLE.test(output) || performance.now() > deadlineMs) {
      const cause = /(?:FATAL|PANIC): +(.*)/.exec(output)?.[1] ?? output.trim().split("\n")[0];
      throw new Failure("unavailable", `The embedded database did not start: ${cause} (see ${log}).`);
    }
    await delay(RETRY_MS);
  }
}

async function tryToStart(
  { layout, binaries, account, durable }: Launch,
  port: number,
): Promise<Postmaster | undefined> {
  const { args, options } = invocation(layout.cluster, account);
  args.push(await clusterMark(layout.cluster), `--port=${port}`, ...SETTINGS, ...(durable ? [] : WITHOUT_DURABILITY));
  const log = openSync(layout.log, "w", 0o600);
  // In a process group of its own it does not hear Ctrl-C, and so stays up while the server drains.
  const child = spawn(join(binaries, "postgres"), args, { ...options, detached: true, stdio: ["ignore", log, log] });
  closeSync(log);
  await once(child, "spawn");
  const exited = new Promise((resolve) => child.once("exit", resolve));
  stopWithThisProcess(child);

  while (!(await runningPostmaster(layout.cluster))?.ready) {
    if (child.exitCode !== null || child.signalCode !== null) return undefined;
    await delay(POLL_MS);
  }
  const stop = async (): Promise<void> => {
    // SIGINT is PostgreSQL's fast shutdown: roll back, checkpoint, exit.
    child.kill("SIGINT");
    await exited;
  };
  return { port, exited, stop };
}

/** A shell waits on a pipe from this process. If the pipe closes without a line, we were killed. */
function stopWithThisProcess(postmaster: ChildProcess): void {
  const watchdog = spawn("/bin/sh", ["-c", 'read -r line || kill -INT "$0"', String(postmaster.pid)], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Without the watchdog nothing is lost: the next start stops the orphan.
  for (const source of [watchdog, watchdog.stdin]) source.on("error", () => undefined);
  postmaster.once("exit", () => watchdog.stdin.end("\n"));
}

async function stopOrphan(cluster: string, deadlineMs: number): Promise<void> {
  for (let orphan = await runningPostmaster(cluster); orphan; orphan = await runningPostmaster(cluster)) {
    if (performance.now() > deadlineMs) {
      throw new Failure("unavailable", `An earlier database process (pid ${orphan.pid}) will not stop. End it first.`);
    }
    try {
      process.kill(orphan.pid, "SIGINT");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
    }
    await delay(RETRY_MS);
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
