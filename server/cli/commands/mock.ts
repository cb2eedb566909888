import { type Command, InvalidArgumentError } from "commander";

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
  return Number(text);
}

export function registerMock(program: Command): void {
  program
    .command("mock")
    .description("serve every API's examples from its contract, with no database")
    .option("--port <port>", "port to listen on", parsePort, 4010)
    .option("--host <host>", "address to listen on", "127.0.0.1")
    .addHelpText("after", "\nExample:\n  tradefloor mock --port 4010")
    .action(async (options: { port: number; host: string }, command: Command): Promise<void> => {
      const { startMock } = await import("../../../mock/start.ts");
      const { url, apis, stop } = await startMock(options);
      const mounts = apis.map((api) => `\n  ${url}/${api}`).join("");
      console.log(command.optsWithGlobals().json ? JSON.stringify({ url, apis }) : `Mock listening on ${url}${mounts}`);
      await new Promise((signalled) => process.on("SIGINT", signalled).on("SIGTERM", signalled));
      await stop();
    });
}
