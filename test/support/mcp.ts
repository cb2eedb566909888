import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { onTestFinished } from "vitest";

/** The official MCP client, closed when the test ends. */
export async function connectMcp(url: string, key?: string) {
  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close());
  const headers: Record<string, string> = key ? { "X-API-Key": key } : {};
  await client.connect(new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } }));
  return client;
}
