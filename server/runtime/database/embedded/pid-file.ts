import { spawnSync } from "node:child_process";
import { readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";

export interface RunningPostmaster {
  pid: number;
  port: number;
  ready: boolean;
}

/** A setting on the postmaster's command line that tells it from any other process, a copy's postmaster included. */
export async function clusterMark(cluster: string): Promise<string> {
  const { dev, ino } = await stat(cluster, { bigint: true });
  return `--cluster_name=tradefloor-${dev}-${ino}-db`;
}

/** The postmaster that serves `cluster` now. A pid that is dead, or that another program has since got, is none. */
export async function runningPostmaster(cluster: string): Promise<RunningPostmaster | undefined> {
  // Lines 1, 4 and 8 hold the pid, the port and the status (PostgreSQL's pidfile.h).
  const lines = (await readFile(pidFile(cluster), "utf8").catch(() => "")).split("\n");
  const pid = Number(lines[0]);
  if (!(pid > 0) || !(await commandLine(pid)).includes(await clusterMark(cluster))) return undefined;
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
}

/** PostgreSQL would take a reused pid for a live server. Its check of shared memory still guards the files. */
export async function removePidFile(cluster: string): Promise<void> {
  await rm(pidFile(cluster), { force: true });
}

function pidFile(cluster: string): string {
  return join(cluster, "postmaster.pid");
}

async function commandLine(pid: number): Promise<string> {
  if (process.platform === "linux") return readFile(`/proc/${pid}/cmdline`, "utf8").catch(() => "");
  return spawnSync("ps", ["-ww", "-o", "command=", "-p", String(pid)], { encoding: "utf8" }).stdout;
}
