import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import {
  CallToolRequestSchema,
  ErrorCode,
  ListPromptsRequestSchema,
  ListResourcesRequestSchema,
  ListResourceTemplatesRequestSchema,
  ListToolsRequestSchema,
  McpError,
  ReadResourceRequestSchema,
} from "@modelcontextprotocol/sdk/types.js";
import { Failure } from "../../runtime/failure.ts";
import { packageVersion } from "../../runtime/package-path.ts";
import type { MountedApi } from "../api.ts";
import type { Host } from "../passage.ts";
import { callTool, type ToolCaller } from "./call.ts";
import { toResult } from "./result.ts";
import type { Tool } from "./tools.ts";

const version: string = packageVersion();

/** An MCP server over these tools. `caller` is read at each call, and gains a key when a sign-up returns one. */
export function createMcpServer(
  host: Host,
  api: MountedApi,
  { tools, whyMissing, maxChars }: { tools: readonly Tool[]; whyMissing(name: string): string; maxChars: number },
  caller: ToolCaller,
): Server {
  const { info } = api.contract;
  const capabilities = { tools: {}, resources: {}, prompts: {} };
  const server = new Server(
    { name: `tradefloor-${api.name}`, version },
    { capabilities, instructions: info.description },
  );
  const contract = {
    uri: `tradefloor://${api.name}/openapi.json`,
    name: "OpenAPI contract",
    mimeType: "application/json",
  };

  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: tools.map((tool) => tool.listing) }));
  server.setRequestHandler(ListPromptsRequestSchema, () => ({ prompts: [] }));
  server.setRequestHandler(ListResourcesRequestSchema, () => ({ resources: [contract] }));
  server.setRequestHandler(ListResourceTemplatesRequestSchema, () => ({ resourceTemplates: [] }));
  server.setRequestHandler(ReadResourceRequestSchema, ({ params }) => {
    if (params.uri !== contract.uri)
      throw new McpError(ErrorCode.InvalidParams, `The only resource is ${contract.uri}.`);
    return { contents: [{ uri: contract.uri, mimeType: contract.mimeType, text: JSON.stringify(api.contract) }] };
  });
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }) => {
    const tool = tools.find((candidate) => candidate.listing.name === params.name);
    if (!tool) throw new McpError(ErrorCode.InvalidParams, whyMissing(params.name.slice(0, 100)));
    try {
      const reply = await callTool(host, api, tool, params.arguments ?? {}, { ...caller, signal });
      caller.key = api.mcp?.keyIn?.(reply, tool.operation) ?? caller.key;
      return toResult(
        api.mcp?.result ? api.mcp.result(reply, tool.operation) : reply.body,
        reply.status >= 400,
        maxChars,
        reply.status < 400 && "brief" in tool.headerArguments && params.arguments?.brief === true,
      );
    } catch (error) {
      if (error instanceof Failure) return toResult({ error: { message: error.message } }, true);
      throw error;
    }
  });
  return server;
}
