import type { IncomingHttpHeaders } from "node:http";
import type { Readable } from "node:stream";
import type { Failure } from "../runtime/failure.ts";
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
  /** Set for a request that is refused before it is routed. */
  refusal?: Failure;
}

export interface Outgoing {
  status: number;
  headers: Record<string, string>;
  body?: Bytes;
  /** A fault drill: hang up instead of answering. */
  isDropped?: boolean;
  /** Whether the credential still holds. A streamed reply asks every few seconds. */
  isStillAllowed?(): Promise<boolean>;
}
