import { randomUUID } from "node:crypto";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { isInitializeRequest } from "@modelcontextprotocol/sdk/types.js";
import type { Request, RequestHandler, Response } from "express";
import type { Settings } from "../../runtime/context.ts";
import { isDatabaseDown } from "../../runtime/database/errors.ts";
import { Failure } from "../../runtime/failure.ts";
import type { MountedApi } from "../api.ts";
import type { Credential } from "../contract/document.ts";
import { checkIsActive, identify, tokenOf } from "../guards/authenticate.ts";
import type { Host } from "../passage.ts";
import { paced } from "../request/pace.ts";
import { parseJson, readBytes } from "../request/read-body.ts";
import { screen } from "../request/screen.ts";
import { incomingOf } from "../serve-api.ts";
import type { ToolCaller } from "./call.ts";
import { createMcpServer } from "./server.ts";
import { type Session, Sessions } from "./sessions.ts";
import { chosenTools, type Tool, toolsOf } from "./tools.ts";

interface Connection extends Session {
  transport: StreamableHTTPServerTransport;
  caller: ToolCaller;
}

const MAX_MESSAGE_BYTES: number = 4 * 2 ** 20;
const MIN_RESULT_CHARS = 1000;
const keyHeaders: Credential[] = ["authorization", "x-api-key"].map((header) => ({ kind: "key", header, scopes: [] }));

function refuse(response: Response, { status, message, headers }: Failure): void {
  response
    .status(status)
    .set(headers)
    .json({ jsonrpc: "2.0", id: null, error: { code: -32000, message } });
}

function maxCharsOf({ query }: Request, settings: Settings): number {
  const maxChars = Number(query.max_chars ?? (settings.TRADEFLOOR_MCP_MAX_CHARS || Infinity));
  if (maxChars >= MIN_RESULT_CHARS) return maxChars;
  throw new Failure("invalid", `max_chars must be a number from ${MIN_RESULT_CHARS} up.`);
}

/** MCP over Streamable HTTP for one API. `GET …/tools` gives the same tools as plain JSON. */
export function createMcpEndpoint(host: Host, api: MountedApi, stopping: AbortSignal): RequestHandler {
  const { runtime } = host;
  const tools = toolsOf(api.operations, api.mcp ?? {});
  const sessions = api.mcp?.keyIn && new Sessions<Connection>(runtime.settings);
  stopping.addEventListener("abort", () => sessions?.closeAll());

  const offered = (request: Request): Tool[] => chosenTools(tools, request.query.tools);

  async function connect(request: Request, sessionId: string | undefined): Promise<Connection> {
    const key = keyHeaders.map((credential) => tokenOf(credential, request.headers)).find(Boolean);
    const holder = await identify(host, api.name, sessions && !key ? [] : keyHeaders, request.headers);
    checkIsActive(holder, await runtime.clock.now());
    const lackedBy = ({ operation }: Tool): string[] =>
      operation.scopes.filter((scope) => holder.key && !holder.key.scopes.includes(scope));
    const allowed = offered(request).filter((tool) => lackedBy(tool).length === 0);
    const whyMissing = (name: string): string => {
      const tool = tools.find(({ listing }) => listing.name === name);
      if (!tool) return `No tool is named ${name}.`;
      const lacked = lackedBy(tool);
      if (lacked.length > 0) return `${name} needs the scope ${lacked.join(" and ")}, which this key lacks.`;
      return `${name} is not among the tools on offer. Connect with ?tools=all, or run \`tradefloor mcp\` with --all-tools.`;
    };
    const { address, baseUrl, signal } = incomingOf(request, stopping);
    const caller = { key, address, baseUrl, signal };
    const server = createMcpServer(
      host,
      api,
      { tools: allowed, whyMissing, maxChars: maxCharsOf(request, runtime.settings) },
      caller,
    );
    const transport = new StreamableHTTPServerTransport({
      sessionIdGenerator: sessionId ? (): string => sessionId : undefined,
      onsessionclosed: (id: string): void => sessions?.remove(id),
      enableJsonResponse: true,
    });
    await server.connect(transport);
    return { transport, caller, address, close: (): Promise<void> => server.close() };
  }

  async function answer(request: Request, response: Response): Promise<void> {
    const refusal = host.checkOrigin(request);
    if (refusal) throw refusal;
    if (request.method === "GET" && request.path.endsWith("/tools")) {
      return void response.json({ tools: offered(request).map((tool) => tool.listing) });
    }
    if (!sessions && request.method !== "POST") {
      throw new Failure("method_not_allowed", "This MCP endpoint is stateless. Use POST.", {
        headers: { Allow: "POST" },
      });
    }
    const bytes =
      request.method === "POST" && (await readBytes({ body: request, headers: request.headers }, MAX_MESSAGE_BYTES));
    const read = (): unknown => (bytes ? screen(parseJson(bytes), "body", api.dialect.stripsNul ?? false) : undefined);
    const message = await paced(request.ip ?? "unknown", bytes ? bytes.length : 0, read);
    const sessionId = request.get("mcp-session-id");
    if (sessions && sessionId) {
      const { transport, caller } = sessions.use(sessionId);
      caller.address = request.ip ?? caller.address;
      return transport.handleRequest(request, response, message);
    }
    if (sessions && !isInitializeRequest(message)) {
      throw new Failure("invalid", "Send initialize first, and then the Mcp-Session-Id that it returns.");
    }
    const id = randomUUID();
    const connection = await connect(request, sessions && id);
    sessions?.add(id, connection);
    response.once("close", () => {
      if (!sessions) connection.close();
      else if (!connection.transport.sessionId) sessions.remove(id);
    });
    await connection.transport.handleRequest(request, response, message);
  }

  return (request, response): Promise<void> =>
    answer(request, response).catch((error) => {
      if (isDatabaseDown(error)) return refuse(response, new Failure("unavailable", "The database is not available."));
      if (error instanceof Failure) return refuse(response, error);
      throw error;
    });
}
