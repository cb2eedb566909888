import { expect, it } from "vitest";
import { apis } from "../../../server/apis/index.ts";
import { runOnStepThread } from "../../../server/runtime/steps.ts";
import { setTimer, type Timer } from "../../../server/runtime/time/timers.ts";
import { backtestTask } from "../../../server/trading/simulator/simulate.ts";
import { notesApi } from "../../http/notes-api.ts";
import { useServer } from "../../support/server.ts";
import { backtest, occupyStepThread } from "../../support/threads.ts";

const ended: string[] = [];
const step: Timer<{ name: string; userId: string }> = {
  kind: "step",
  async fire({ name, userId }, { waits }) {
    if (name === "costly") await runOnStepThread(backtestTask, backtest(10, 1), { userId, waits });
    ended.push(name);
  },
};
const server = useServer({ apis: [...apis, notesApi({ timers: [step] })] });

it("on wall time, a timer that waits for a thread holds no transaction and no other user, and keeps its order", async () => {
  const [a, b] = [(await server.createUser()).id, (await server.createUser()).id];
  const set = (name: string, userId: string, at: number) =>
    server.transact(({ db }) => setTimer(db, step, name, new Date(at), { name, userId }, userId));
  const thread = occupyStepThread(server, a);
  await set("costly", a, 1);
  await set("next", a, 2);
  await thread.expectWaiting(1, 0);
  await set("other", b, 3);
  await expect.poll(() => ended, { timeout: 20_000 }).toEqual(["other"]);
  await thread.expectWaiting(1, 0);
  thread.release();
  await expect.poll(() => ended, { timeout: 20_000 }).toEqual(["other", "costly", "next"]);
});
