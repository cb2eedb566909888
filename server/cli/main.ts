import { Command } from "commander";
import { Failure } from "../runtime/failure.ts";
import { packageVersion } from "../runtime/package-path.ts";
import { registerAccounts } from "./commands/accounts.ts";
import { registerBacktest } from "./commands/backtest.ts";
import { registerBackup } from "./commands/backup.ts";
import { registerCandles } from "./commands/candles.ts";
import { registerClock } from "./commands/clock.ts";
import { registerConsole } from "./commands/console.ts";
import { registerDocs } from "./commands/docs.ts";
import { registerEvents } from "./commands/events.ts";
import { registerImport } from "./commands/import.ts";
import { registerMcp } from "./commands/mcp.ts";
import { registerMock } from "./commands/mock.ts";
import { registerPredictions } from "./commands/predictions.ts";
import { registerServe } from "./commands/serve.ts";
import { registerSnapshots } from "./commands/snapshots.ts";
import { registerStats } from "./commands/stats.ts";
import { registerTrades } from "./commands/trades.ts";
import { registerUsers } from "./commands/users.ts";
import { registerWorker } from "./commands/worker.ts";
import { printable } from "./terminal.ts";

const program: Command = new Command("tradefloor")
  .description("A self-hosted trading back end that speaks public trading APIs.")
  .version(packageVersion())
  .showHelpAfterError("Run with --help for the options.")
  .addHelpText("after", "\nStart with `tradefloor serve`. Each command's --help has examples.");

// Commands load the server's code only when they run, so that --help and the client commands start at once.
registerServe(program);
registerConsole(program);
registerWorker(program);
registerMock(program);
registerDocs(program);
registerMcp(program);
registerUsers(program);
registerClock(program);
registerEvents(program);
registerSnapshots(program);
registerBacktest(program);
registerCandles(program);
registerImport(program);
registerTrades(program);
registerStats(program);
registerAccounts(program);
registerPredictions(program);
registerBackup(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof Failure ? `tradefloor: ${printable(error.message)}` : error);
  process.exitCode = 1;
}
