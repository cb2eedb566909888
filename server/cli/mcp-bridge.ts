// Passes MCP messages between a local client and the server's Streamable HTTP endpoint, adding the key.
import { StreamableHTTPClientTransport, StreamableHTTPError } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { localhostHostValidation } from "@modelcontextprotocol/sdk/server/middleware/hostHeaderValidation.js";
import { SSEServerTransport } from "@modelcontextprotocol/sdk/server/sse.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import {
  ErrorCode,
  isJSONRPCRequest,
  type JSONRPCMessage,
  type JSONRPCRequest,
} from "@modelcontextprotocol/sdk/types.js";
import express, { type Express } from "express";
import { createOriginCheck } from "../http/guards/origin.ts";
import { type Listener, listen } from "../http/listen.ts";

export interface Upstream {
  url: URL;
  key: string | undefined;
}

const REPLAYED_ID = "tradefloor-bridge-initialize";

/** The server's side of a bridge. When the server has dropped the session, it opens another in the client's name. */
class Remote {
  readonly #upstream: Upstream;
  readonly #onMessage: (message: JSONRPCMessage) => void;
  #transport: Promise<StreamableHTTPClientTransport>;
  #initialize: JSONRPCRequest | undefined;

  constructor(upstream: Upstream, onMessage: (message: JSONRPCMessage) => void) {
    this.#upstream = upstream;
    this.#onMessage = onMessage;
    this.#transport = this.#open(undefined);
  }

  async #open(initialize: JSONRPCRequest | undefined): Promise<StreamableHTTPClientTransport> {
    const { url, key } = this.#upstream;
    const headers: Record<string, string> = key ? { Authorization: `Bearer ${key}` } : {};
    const transport = new StreamableHTTPClientTransport(url, { requestInit: { headers } });
    transport.onmessage = (message): void => {
      if (!("id" in message) || message.id !== REPLAYED_ID) this.#onMessage(message);
    };
    await transport.start();
    if (initialize) {
      await transport.send({ ...initialize, id: REPLAYED_ID });
      await transport.send({ jsonrpc: "2.0", method: "notifications/initialized" });
    }
    return transport;
  }

  async send(message: JSONRPCMessage): Promise<void> {
    const isInitialize = isJSONRPCRequest(message) && message.method === "initialize";
    if (isInitialize) this.#initialize = message;
    const current = this.#transport;
    const transport = await current;
    try {
      await transport.send(message);
    } catch (error) {
      if (!(error instanceof StreamableHTTPError && error.code === 404 && transport.sessionId)) throw error;
      // Of several messages that fail together, the first opens the new session. If that fails, a later one tries again.
      if (this.#transport === current) {
        this.#transport = this.#open(isInitialize ? undefined : this.#initialize).catch(() => transport);
      }
      await (await this.#transport).send(message);
    }
  }

  async close(): Promise<void> {
    const transport = await this.#transport;
    await transport.terminateSession().catch(() => {});
    await transport.close();
  }
}

/** Returns the function that waits for the messages under way, and then closes both sides. */
async function bridge(local: Transport, upstream: Upstream): Promise<() => Promise<void>> {
  const answer = (message: JSONRPCMessage): Promise<void> => local.send(message).catch(() => {});
  const remote = new Remote(upstream, answer);
  let forwarded: Promise<unknown> = Promise.resolve();
  local.onmessage = (message: JSONRPCMessage): void => {
    const sent = remote.send(message).catch((cause: Error) => {
      const error = { code: ErrorCode.InternalError, message: `${upstream.url.href}: ${cause.message}` };
      return isJSONRPCRequest(message) ? answer({ jsonrpc: "2.0", id: message.id, error }) : undefined;
    });
    forwarded = forwarded.then(() => sent);
  };
  await local.start();
  return async (): Promise<void> => {
    await forwarded;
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

/** Whoever reaches this port acts with the key, so a page from another site is turned away. */
export function bridgeHttp(
  upstream: Upstream,
  transport: "sse" | "streamable-http",
  host: string,
  port: number,
): Promise<Listener> {
  const app = express().disable("x-powered-by");
  if (["127.0.0.1", "localhost", "::1"].includes(host)) app.use(localhostHostValidation());
  const checkOrigin = createOriginCheck(host, process.env);
  app.use((request, response, next) => {
    const refusal = checkOrigin(request);
    if (!refusal) return next();
    response.status(403).json({ jsonrpc: "2.0", id: null, error: { code: -32000, message: refusal.message } });
  });
  (transport === "sse" ? addSse : addStreamable)(app, upstream);
  return listen(host, port, app);
}
