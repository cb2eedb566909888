import { expect, it, onTestFinished, vi } from "vitest";
import { closeThreads, runInThread, THREAD_COUNT } from "../../server/runtime/threads.ts";
import { backtestTask } from "../../server/trading/simulator/simulate.ts";
import { backtest, endless } from "../support/threads.ts";

const quick = backtest(10, 1);

it("runs another user's task beside one who holds every thread that a user may, and starts what waits on a cancel", async () => {
  const cancel = new AbortController();
  const held = Array.from({ length: THREAD_COUNT }, () =>
    runInThread(backtestTask, endless, { lane: "job", userId: "a", signal: cancel.signal }).catch((reason) => reason),
  );
  const waiting = runInThread(backtestTask, quick, { lane: "job", userId: "a" });
  expect((await runInThread(backtestTask, quick, { lane: "job", userId: "b" })).time).toHaveLength(10);
  cancel.abort("cancelled");
  expect(await Promise.all(held)).toEqual(held.map(() => "cancelled"));
  expect((await waiting).time).toHaveLength(10);
});

it("stops a task at its time limit", async () => {
  await expect(
    runInThread(backtestTask, endless, { lane: "step", userId: "a", timeLimitMs: 100 }),
  ).rejects.toMatchObject({
    message: expect.stringContaining("limit of 0.1 s"),
    details: { cause: "time_limit" },
  });
});

it("stops a task at its memory limit", async () => {
  await closeThreads();
  vi.stubEnv("TRADEFLOOR_THREAD_MEMORY_MB", "48");
  onTestFinished(() => closeThreads().then(() => void vi.unstubAllEnvs()));
  await expect(runInThread(backtestTask, backtest(1_000_000, 1), { lane: "job", userId: "a" })).rejects.toMatchObject({
    message: expect.stringContaining("48 MB"),
    details: { cause: "memory_limit" },
  });
});
