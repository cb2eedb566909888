import type { Command } from "commander";
import { embeddedUrlIfRunning } from "../../runtime/database/embedded/start.ts";
import { Failure } from "../../runtime/failure.ts";
import { dataOption } from "../connection.ts";
import { shutdownRequested } from "../lifetime.ts";

async function work(flags: { data: string }): Promise<void> {
  const shutdown = shutdownRequested();
  const databaseUrl = process.env.DATABASE_URL || (await embeddedUrlIfRunning(flags.data));
  if (!databaseUrl) throw new Failure("invalid", `Set DATABASE_URL, or start a server on ${flags.data} first.`);
  const [{ openRuntime }, { workloadsOf }, { apis }, { createLog }] = await Promise.all([
    import("../../runtime/open.ts"),
    import("../../start.ts"),
    import("../../apis/index.ts"),
    import("../../runtime/log.ts"),
  ]);
  const log = createLog(process.env.TRADEFLOOR_LOG_LEVEL);
  const opened = await openRuntime({
    databaseUrl,
    log,
    settings: process.env,
    workloads: workloadsOf(apis),
    runsWork: true,
  });
  console.log("Tradefloor is running jobs and timers.");
  await shutdown;
  await opened.stop();
}

export function registerWorker(program: Command): void {
  program
    .command("worker")
    .description("run jobs and timers, and serve no requests")
    .addOption(dataOption())
    .addHelpText("after", "\nExample:\n  DATABASE_URL=postgres://user@host/tradefloor tradefloor worker")
    .action(work);
}
