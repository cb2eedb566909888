import { resolve, type Schema } from "../contract/document.ts";
import type { Operation } from "../contract/operation.ts";
import type { Frame, Reply } from "../handler.ts";
import type { Outgoing } from "../messages.ts";
import { ContractBreach, checkValue } from "./validate.ts";

const CHUNK_LENGTH: number = 2 ** 16;

async function* eventStream(
  operation: Operation,
  schema: Schema,
  frames: AsyncIterable<Frame>,
): AsyncGenerator<string> {
  for await (const frame of frames) {
    checkValue(operation.contract, schema, frame);
    const id = frame.id === undefined ? "" : `id: ${frame.id}\n`;
    yield `${id}event: ${frame.event}\ndata: ${JSON.stringify(frame.data)}\n\n`;
  }
}

async function* jsonArray(operation: Operation, schema: Schema, items: AsyncIterable<unknown>): AsyncGenerator<string> {
  const itemSchema = resolve<Schema>(operation.contract, schema).items ?? {};
  let chunk = "[";
  let separator = "\n";
  for await (const item of items) {
    checkValue(operation.contract, itemSchema, item);
    chunk += separator + JSON.stringify(item);
    separator = ",\n";
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield `${chunk}\n]\n`;
}

function mediaTypeOf(reply: Reply, declared: string[]): string | undefined {
  if (reply.events) return "text/event-stream";
  if (reply.content !== undefined) return reply.contentType;
  if (reply.body === undefined && !reply.items) return undefined;
  return declared.find((type) => type.endsWith("json")) ?? "application/json";
}

/** Checks a reply against its operation and serialises it. A stream is checked piece by piece as it is sent. */
export function encodeReply(operation: Operation, reply: Reply): Outgoing {
  const { status } = reply;
  const response = operation.response(status);
  if (!response) throw new ContractBreach(`status ${status} is not declared`);
  const content = response.content ?? {};
  const declared = Object.keys(content);
  const mediaType = mediaTypeOf(reply, declared);
  if (mediaType === undefined ? declared.length > 0 : !declared.includes(mediaType)) {
    throw new ContractBreach(
      `status ${status} has ${declared.join(" or ") || "no body"}, not ${mediaType ?? "no body"}`,
    );
  }
  const headers = { ...reply.headers };
  if (Object.values(headers).some((value) => /[^\t\x20-\x7e]/.test(value))) {
    throw new ContractBreach("a header has a character that HTTP does not allow");
  }
  if (mediaType === undefined) return { status, headers };

  const schema = content[mediaType].schema ?? {};
  headers["Content-Type"] = /^text\/|json$/.test(mediaType) ? `${mediaType}; charset=utf-8` : mediaType;
  if (reply.content !== undefined) return { status, headers, body: reply.content };
  if (reply.items) return { status, headers, body: jsonArray(operation, schema, reply.items) };
  if (reply.events) {
    const unbuffered = { ...headers, "Cache-Control": "no-cache", "X-Accel-Buffering": "no" };
    return { status, headers: unbuffered, body: eventStream(operation, schema, reply.events) };
  }
  checkValue(operation.contract, schema, reply.body);
  return { status, headers, body: JSON.stringify(reply.body) };
}
