import type { Schema } from "../contract/document.ts";
import type { Operation } from "../contract/operation.ts";

/** The reply to the request that a tool call became. */
export interface ToolReply {
  status: number;
  headers: Record<string, string>;
  body: unknown;
}

/** A tool argument that is no input of the operation, and travels as headers. */
export interface HeaderArgument {
  schema: Schema;
  /** `value` has passed `schema`. */
  toHeaders(value: unknown): Record<string, string>;
}

/** Where one vendor's MCP server differs from the default. Tool names are in the contract, under `x-mcp`. */
export interface McpRules {
  /** Below the mount. `/mcp` works for every API. */
  path?: string;
  /** Sessions start with no key, and keep the one that this finds in a reply. Without it, MCP is stateless. */
  keyIn?(reply: ToolReply, operation: Operation): string | undefined;
  /** By argument name. */
  headerArguments?(operation: Operation): Record<string, HeaderArgument>;
  /** What a tool returns. Default: the reply's body. */
  result?(reply: ToolReply, operation: Operation): unknown;
}
