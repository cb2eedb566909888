// Passes MCP messages between a local client and the server's Streamable HTTP endpoint, adding the key.
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { localhostHostValidation } from "@modelcontextprotocol/sdk/server/middleware/hostHeaderValidation.js";
import { SSEServerTransport } from "@modelcontextprotocol/sdk/server/sse.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import { ErrorCode, isJSONRPCRequest, type JSONRPCMessage } from "@modelcontextprotocol/sdk/types.js";
import express, { type Express } from "express";
import { type Listener, listen } from "../http/listen.ts";

export interface Upstream {
  url: URL;
  key: string | undefined;
}

/** Returns the function that waits for the messages under way, and then closes both sides. */
async function bridge(local: Transport, { url, key }: Upstream): Promise<() => Promise<void>> {
  const headers: Record<string, string> = key ? { Authorization: `Bearer ${key}` } : {};
  const remote = new StreamableHTTPClientTransport(url, { requestInit: { headers } });
  const answer = (message: JSONRPCMessage): Promise<void> => local.send(message).catch(() => {});
  let forwarded: Promise<unknown> = Promise.resolve();
  remote.onmessage = answer;
  local.onmessage = (message: JSONRPCMessage): void => {
    const sent = remote.send(message).catch((cause: Error) => {
      const error = { code: ErrorCode.InternalError, message: `${url.href}: ${cause.message}` };
      return isJSONRPCRequest(message) ? answer({ jsonrpc: "2.0", id: message.id, error }) : undefined;
    });
    forwarded = forwarded.then(() => sent);
  };
  await remote.start();
  await local.start();
  return async (): Promise<void> => {
    await forwarded;
    await remote.terminateSession().catch(() => {});
    await Promise.all([remote.close(), local.close()]);
  };
}

export function bridgeStdio(upstream: Upstream): Promise<() => Promise<void>> {
  return bridge(new StdioServerTransport(), upstream);
}

function addStreamable(app: Express, upstream: Upstream): void {
  app.post("/mcp", async (request, response) => {
    const local = new StreamableHTTPServerTransport({ enableJsonResponse: true });
    response.once("close", await bridge(local, upstream));
    await local.handleRequest(request, response);
  });
  app.all("/mcp", (_request, response) => void response.status(405).set("Allow", "POST").end());
}

function addSse(app: Express, upstream: Upstream): void {
  const open = new Map<string, SSEServerTransport>();
  app.get("/sse", async (_request, response) => {
    const local = new SSEServerTransport("/messages", response);
    open.set(local.sessionId, local);
    response.once("close", () => open.delete(local.sessionId));
    response.once("close", await bridge(local, upstream));
  });
  app.post("/messages", async (request, response) => {
    const local = open.get(String(request.query.sessionId));
    if (local) await local.handlePostMessage(request, response);
    else response.status(404).type("text").send("Invalid or expired MCP session.");
  });
}

/** Whoever reaches this port acts with the key, so on loopback a page from another site is turned away. */
export function bridgeHttp(
  upstream: Upstream,
  transport: "sse" | "streamable-http",
  host: string,
  port: number,
): Promise<Listener> {
  const app = express().disable("x-powered-by");
  if (["127.0.0.1", "localhost", "::1"].includes(host)) app.use(localhostHostValidation());
  (transport === "sse" ? addSse : addStreamable)(app, upstream);
  return listen(host, port, app);
}
