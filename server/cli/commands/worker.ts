import type { Command } from "commander";
import { embeddedUrlIfRunning } from "../../runtime/database/embedded/start.ts";
import { Failure } from "../../runtime/failure.ts";
import { dataOption } from "../connection.ts";
import { runUntilShutdown } from "../lifetime.ts";

async function work(flags: { data: string }, shutdown: Promise<void>): Promise<void> {
  const databaseUrl = process.env.DATABASE_URL || (await embeddedUrlIfRunning(flags.data));
  if (!databaseUrl) throw new Failure("invalid", `Set DATABASE_URL, or start a server on ${flags.data} first.`);
  const { runWorker } = await import("../run-server.ts");
  await runWorker(databaseUrl, shutdown);
}

export function registerWorker(program: Command): void {
  program
    .command("worker")
    .description("run jobs and timers, and serve no requests")
    .addOption(dataOption())
    .addHelpText("after", "\nExample:\n  DATABASE_URL=postgres://user@host/tradefloor tradefloor worker")
    .action((flags) => runUntilShutdown((shutdown) => work(flags, shutdown)));
}
