import { sql } from "kysely";
import { expect, onTestFinished, vi } from "vitest";
import { runInThread } from "../../server/runtime/threads.ts";
import { Turns } from "../../server/runtime/turns.ts";
import { mapColumns } from "../../server/trading/bars.ts";
import { backtestTask } from "../../server/trading/simulator/simulate.ts";
import type { TestServer } from "./server.ts";

export function backtest(count: number, when: unknown): any {
  const bars = mapColumns((name) =>
    Float64Array.from({ length: count }, (_, i) => (name === "time" ? i * 60_000 : 2 + Math.sin(i))),
  );
  const entries = [{ side: "long", when, size: { kind: "equity", value: 0.001 } }];
  return { strategy: { entries, exits: [{ when: 1 }] }, data: { timeframe: "1m", bars } };
}

const ranks = Array.from({ length: 1000 }, (_, i) => ({
  op: "rolling",
  statistic: "rank",
  of: "close",
  window: 4000 + i,
}));
/** Minutes of work. */
export const endless = backtest(90_000, { op: "all", items: ranks });

/** Takes the user's `step` thread until `release`. */
export function occupyStepThread(server: TestServer, userId: string) {
  const cancel = new AbortController();
  runInThread(backtestTask, endless, { lane: "step", userId, signal: cancel.signal }).catch(() => {});
  const asked = vi.spyOn(Turns.prototype, "isFreeFor");
  const release = () => {
    asked.mockRestore();
    cancel.abort();
  };
  onTestFinished(release);
  const waiting = () => asked.mock.results.filter(({ value }) => !value).length;
  const transactions = async () =>
    (
      await sql`select from pg_stat_activity
        where datname = current_database() and state = 'idle in transaction'`.execute(server.runtime.db)
    ).rows.length;
  /** Until that many steps wait, and that many transactions are open. */
  const expectWaiting = (steps: number, open: number) =>
    expect.poll(async () => [waiting(), await transactions()], { timeout: 20_000 }).toEqual([steps, open]);
  return { release, expectWaiting };
}
