import type { IncomingHttpHeaders } from "node:http";
import { decode, Encoder } from "@msgpack/msgpack";
import { Failure } from "../../runtime/failure.ts";
import { screen } from "../request/screen.ts";

export type Format = "JSON" | "MessagePack";

const MAX_LIST_LENGTH = 10_000;
const MAX_LONG_LISTS = 64;
/** MessagePack's marks for a list of more than 15 items. */
const [ARRAY_16, ARRAY_32] = [0xdc, 0xdd];

const encoder: Encoder = new Encoder({ ignoreUndefined: true });

export function formatOf(headers: IncomingHttpHeaders): Format {
  return /^application\/(x-)?msgpack\b/i.test(headers["content-type"] ?? "") ? "MessagePack" : "JSON";
}

export function encode(format: Format, frame: unknown): Uint8Array {
  return format === "JSON" ? Buffer.from(JSON.stringify(frame)) : encoder.encode(frame);
}

/** The decoder allocates a list as soon as it is announced, so a short message could ask for gigabytes. */
function unpack(bytes: Buffer): unknown {
  const longLists = bytes.reduce((count, byte) => count + Number(byte === ARRAY_16 || byte === ARRAY_32), 0);
  if (longLists > MAX_LONG_LISTS) throw new RangeError("too many lists");
  return decode(bytes, { maxArrayLength: MAX_LIST_LENGTH });
}

/** A text frame is JSON, whichever format the client has asked to be sent. */
export function parse(format: Format, bytes: Buffer, isBinary: boolean): unknown {
  const sentAs = isBinary ? format : "JSON";
  let message: unknown;
  try {
    message = sentAs === "JSON" ? JSON.parse(bytes.toString()) : unpack(bytes);
  } catch {
    const advice =
      isBinary && format === "JSON" ? " For MessagePack, connect with Content-Type: application/msgpack." : "";
    throw new Failure("invalid", `The message is not valid ${sentAs}.${advice}`, { reason: "body_malformed" });
  }
  return screen(message, "body", false);
}
