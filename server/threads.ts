// The entry point of every worker thread.
import { answerCall, type ThreadCall, type ThreadTask } from "./runtime/threads.ts";

/** Each task by its name. A thread loads only the tasks that it is given. */
const tasks: Record<string, () => Promise<ThreadTask<never, unknown, unknown>>> = {
  "trading.backtest": async () => (await import("./trading/simulator/simulate.ts")).backtestTask,
  "trading.compileScript": async () => (await import("./trading/languages/script/task.ts")).compileTask,
  "trading.outlineScript": async () => (await import("./trading/languages/script/task.ts")).outlineTask,
  "trading.paperStep": async () => (await import("./trading/paper/advance.ts")).advanceTask,
  "research.readCondition": async () => (await import("./apis/research/monitors/condition.ts")).conditionTask,
  "market.simulateBars": async () => (await import("./trading/market/simulated/bars.ts")).simulateBarsTask,
  "market.readCandles": async () => (await import("./trading/market/import/read.ts")).readCandlesTask,
  "journal.readImport": async () => (await import("./apis/journal/imports/task.ts")).readImportTask,
  "journal.planImport": async () => (await import("./apis/journal/imports/task.ts")).planImportTask,
  "gateway.lookback": async () => (await import("./apis/gateway/experiments/tasks.ts")).lookbackTask,
  "gateway.sweep": async () => (await import("./apis/gateway/experiments/tasks.ts")).sweepTask,
};

export default async function runTask(call: ThreadCall): Promise<unknown> {
  return answerCall(await tasks[call.name](), call);
}
