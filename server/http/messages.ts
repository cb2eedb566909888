import type { IncomingHttpHeaders } from "node:http";
import type { Readable } from "node:stream";
import type { Bytes } from "./handler.ts";

/** A request to one API, from a socket or from an MCP tool call. */
export interface Incoming {
  method: string;
  /** Below the mount, still percent-encoded. */
  path: string;
  /** Without the question mark. */
  query: string;
  headers: IncomingHttpHeaders;
  body: Readable;
  address: string;
  baseUrl: string;
  signal: AbortSignal;
}

export interface Outgoing {
  status: number;
  headers: Record<string, string>;
  body?: Bytes;
  /** A fault drill: hang up instead of answering. */
  isDropped?: boolean;
}
