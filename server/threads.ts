// The entry point of every worker thread.
import { answerCall, type ThreadCall, type ThreadTasks } from "./runtime/threads.ts";

const coreTasks: ThreadTasks = {
  "trading.backtest": async () => (await import("./trading/simulator/simulate.ts")).backtestTask,
  "trading.compileScript": async () => (await import("./trading/languages/script/task.ts")).compileTask,
  "trading.outlineScript": async () => (await import("./trading/languages/script/task.ts")).outlineTask,
  "trading.paperStep": async () => (await import("./trading/paper/advance.ts")).advanceTask,
  "market.simulateBars": async () => (await import("./trading/market/simulated/bars.ts")).simulateBarsTask,
  "market.readCandles": async () => (await import("./trading/market/import/read.ts")).readCandlesTask,
};

/** An API's tasks are named `<api>.<task>`, and listed in its own `threads.ts`. */
async function tasksWith(name: string): Promise<ThreadTasks> {
  return name in coreTasks ? coreTasks : (await import(`./apis/${name.split(".")[0]}/threads.ts`)).tasks;
}

export default async function runTask(call: ThreadCall): Promise<unknown> {
  const tasks = await tasksWith(call.name);
  return answerCall(await tasks[call.name](), call);
}
