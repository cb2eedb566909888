import type { Command } from "commander";
import { parsePort } from "../arguments.ts";
import { print } from "../connection.ts";
import { shutdownRequested } from "../lifetime.ts";

export function registerMock(program: Command): void {
  program
    .command("mock")
    .description("serve every API's examples from its contract, and the docs, with no database")
    .option("--port <port>", "port to listen on", parsePort, 4010)
    .option("--host <host>", "address to listen on", "127.0.0.1")
    .option("--json", "print the address as JSON")
    .addHelpText("after", "\nExample:\n  tradefloor mock --port 4010")
    .action(async (options: { port: number; host: string; json?: boolean }): Promise<void> => {
      const { startMock } = await import("../../../mock/start.ts");
      const { url, apis, stop } = await startMock(options);
      const mounts = apis.map((api) => `\n  ${url}/${api}`).join("");
      print(options, { url, apis }, `Mock listening on ${url}${mounts}\nDocs: ${url}/docs/`);
      await shutdownRequested();
      await stop();
    });
}
