import { type Command, InvalidArgumentError, Option } from "commander";
import { startTemporaryPostgres } from "../../runtime/database/embedded/temporary.ts";
import { parsePort, parseSeed, parseTime } from "../arguments.ts";
import { dataOption } from "../connection.ts";
import { type Database, openDatabase, runUntilShutdown } from "../lifetime.ts";
import type { ServeFlags } from "../run-server.ts";

function addOwnPort(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const [api, port] = text.split("=");
  if (!port) throw new InvalidArgumentError("Write it as API=PORT, such as journal=8081.");
  return { ...earlier, [api]: parsePort(port) };
}

function serve(flags: ServeFlags): Promise<void> {
  let database: Database | undefined;
  const run = async (shutdown: Promise<void>): Promise<void> => {
    // The database starts while the server's code loads.
    const loading = import("../run-server.ts");
    const temporary = flags.temporary && (await startTemporaryPostgres());
    database = temporary || (await openDatabase(flags.data));
    await (await loading).runServer(temporary ? { ...flags, data: temporary.dataDir } : flags, database.url, shutdown);
  };
  return runUntilShutdown(run, async () => database?.stop());
}

export function registerServe(program: Command): void {
  program
    .command("serve")
    .description("serve every API")
    .option("--port <port>", "where to listen", parsePort, 8080)
    .option("--host <host>", "where to listen", "127.0.0.1")
    .addOption(dataOption())
    .option("--clock <time>", "start a simulated clock at this ISO time, or return to `wall` time", (text) =>
      text === "wall" ? text : parseTime(text),
    )
    .option("--seed <number>", "for new data: a believable market and the same ids in every run", parseSeed)
    .addOption(
      new Option("--temporary", "use a data folder that is deleted at exit, with an unlimited demo user").conflicts(
        "data",
      ),
    )
    .option("--json", "when all is ready, print one line: {url, admin_token, keys}")
    .option("--own-port <api=port>", "also serve that API at the root of that port; repeatable", addOwnPort)
    .option("--no-worker", "leave jobs and timers to `tradefloor worker`")
    .addHelpText(
      "after",
      `
Examples:
  tradefloor serve
  tradefloor serve --data /tmp/replay --clock 2024-01-02T00:00:00Z
  tradefloor serve --temporary --json --port 0 --seed 7 --clock 2025-01-02T00:00:00Z
  DATABASE_URL=postgres://user@host/tradefloor tradefloor serve --own-port autotrade=8081`,
    )
    .action(serve);
}
