import { once } from "node:events";
import { Argument, type Command, Option } from "commander";
import { apiNames } from "../../../generated/api-names.ts";
import { Failure } from "../../runtime/failure.ts";
import { parsePort } from "../arguments.ts";
import { type ConnectionFlags, serverUrl, withConnection } from "../connection.ts";
import { readCredentials } from "../credentials.ts";
import { shutdownRequested } from "../lifetime.ts";

interface McpFlags extends ConnectionFlags {
  transport: "stdio" | "sse" | "streamable-http";
  host: string;
  port: number;
  allTools?: boolean;
  everydayTools?: boolean;
  maxChars?: string;
}

async function run(api: string, flags: McpFlags): Promise<void> {
  if (api === "autotrade" && flags.transport === "streamable-http") {
    throw new Failure("invalid", `Autotrade keeps MCP sessions. Connect to ${serverUrl(flags)}/autotrade/mcp itself.`);
  }
  const { bridgeHttp, bridgeStdio } = await import("../mcp-bridge.ts");
  // The gateway's vendor configures its own MCP server with these.
  const vendor = api === "gateway" ? process.env : {};
  const baseUrl = (!flags.url && vendor.QUANTDINGER_BASE_URL?.replace(/\/+$/, "")) || `${serverUrl(flags)}/${api}`;
  const upstream = {
    url: new URL(`${baseUrl}/mcp${flags.allTools ? "?tools=all" : flags.everydayTools ? "?tools=everyday" : ""}`),
    key: flags.key ?? vendor.QUANTDINGER_AGENT_TOKEN ?? readCredentials(flags.data).demo?.keys[api],
  };
  if (flags.maxChars) upstream.url.searchParams.set("max_chars", flags.maxChars);
  if (flags.transport === "stdio") {
    const close = await bridgeStdio(upstream);
    // Once its input ends, the bridge still owes the answers under way. A signal does not wait long for them.
    const shutdown = shutdownRequested();
    shutdown.then(() => setTimeout(() => process.exit(), 5000).unref());
    await Promise.race([shutdown, once(process.stdin, "end")]);
    return close();
  }
  const listener = await bridgeHttp(upstream, flags.transport, flags.host, flags.port);
  console.log(`MCP for ${api} is on ${listener.url}/${flags.transport === "sse" ? "sse" : "mcp"}`);
  await shutdownRequested();
  await listener.close(0);
}

export function registerMcp(program: Command): void {
  const transport = new Option("--transport <name>", "how the MCP client connects").choices([
    "stdio",
    "sse",
    "streamable-http",
  ]);
  withConnection(program.command("mcp"), "key")
    .description("offer one API of a running server as MCP tools, with your key's scopes")
    .addArgument(new Argument("<api>").choices(apiNames))
    .addOption(transport.default("stdio").env("QUANTDINGER_MCP_TRANSPORT"))
    .addOption(new Option("--host <host>", "for the HTTP transports").default("127.0.0.1").env("QUANTDINGER_MCP_HOST"))
    .addOption(
      new Option("--port <port>", "for the HTTP transports")
        .argParser(parsePort)
        .default(8000)
        .env("QUANTDINGER_MCP_PORT"),
    )
    .option("--everyday-tools", "offer only the short list of everyday tools, where the API has one")
    .option("--all-tools", "also offer the tools that are hidden by default, such as the gateway's trading tools")
    .option("--max-chars <count>", "cut the lists of a longer result, for a client that limits a result's size")
    .addHelpText(
      "after",
      "\nExamples:\n  tradefloor mcp journal\n  tradefloor mcp gateway --key qd_agent_... --transport sse --port 8000",
    )
    .action(run);
}
