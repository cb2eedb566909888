// Processor time from /proc, so Linux only. It varies far less than wall time when other work shares the cores.
import { readdirSync, readFileSync } from "node:fs";

/** USER_HZ is 100 on every Linux port that Node runs on. */
const TICK_MS = 10;

interface Usage {
  pid: number;
  parent: number;
  ownMs: number;
  /** Of its children that have ended. */
  endedMs: number;
}

function usageOf(pid: number): Usage[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    // The fields after the command's name, from the state on: see proc_pid_stat(5).
    const fields = stat
      .slice(stat.lastIndexOf(")") + 2)
      .split(" ")
      .map(Number);
    const [user, system, endedUser, endedSystem] = fields.slice(11).map((ticks) => ticks * TICK_MS);
    return [{ pid, parent: fields[1], ownMs: user + system, endedMs: endedUser + endedSystem }];
  } catch {
    return [];
  }
}

function descendantsMs(pid: number | undefined, all: Usage[]): number {
  const children = all.filter(({ parent }) => parent === pid);
  return children.reduce((sum, child) => sum + child.ownMs + child.endedMs + descendantsMs(child.pid, all), 0);
}

export interface Cpu {
  nodeMs: number;
  databaseMs: number;
}

/** Starts to count for one Node process, and for the embedded database that `serverPid` has started. */
export function meterCpu(nodePid: number | undefined, serverPid: number | undefined): () => Cpu {
  const read = (): Cpu => {
    const all = readdirSync("/proc").map(Number).filter(Boolean).flatMap(usageOf);
    return {
      nodeMs: all.find(({ pid }) => pid === nodePid)?.ownMs ?? Number.NaN,
      databaseMs: descendantsMs(serverPid, all),
    };
  };
  const before = read();
  return (): Cpu => {
    const after = read();
    return { nodeMs: after.nodeMs - before.nodeMs, databaseMs: after.databaseMs - before.databaseMs };
  };
}
