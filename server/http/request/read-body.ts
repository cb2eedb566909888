import { Failure } from "../../runtime/failure.ts";
import type { BodyRules } from "../contract/operation.ts";
import type { Dialect } from "../dialect.ts";
import type { Incoming } from "../messages.ts";
import { checkJsonSize } from "./json-size.ts";
import { SMALL_BODY_BYTES } from "./pace.ts";

const utf8: TextDecoder = new TextDecoder("utf-8", { fatal: true });
const MAX_FORM_PARTS = 50;

function malformed(message: string): Failure {
  return new Failure("invalid", message, { reason: "body_malformed" });
}

/** Once the body is no longer small, the reading waits for `whenLarge`. */
export function readBytes(
  { body, headers }: Pick<Incoming, "body" | "headers">,
  maxBytes: number,
  whenLarge?: () => Promise<void>,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => {
      const message = `The body is larger than the limit of ${maxBytes} bytes.`;
      reject(new Failure("too_large", message, { details: { max_bytes: maxBytes } }));
    };
    const cutShort = (): void => reject(malformed("The body was cut short."));
    if (Number(headers["content-length"]) > maxBytes) return refuse();
    if (body.destroyed) return cutShort();
    const chunks: Buffer[] = [];
    let size = 0;
    // Past the limit the rest is read and dropped, so that the caller can finish sending and see the refusal.
    body.on("data", (chunk: Buffer) => {
      const wasSmall = size <= SMALL_BODY_BYTES;
      size += chunk.length;
      if (whenLarge && wasSmall && size > SMALL_BODY_BYTES) {
        body.pause();
        whenLarge().then(() => body.resume());
      }
      if (size <= maxBytes) chunks.push(chunk);
      else if (size - chunk.length <= maxBytes) refuse();
    });
    body.once("end", () => resolve(Buffer.concat(chunks)));
    body.once("error", cutShort);
  });
}

export function parseJson(bytes: Buffer): unknown {
  checkJsonSize(bytes);
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    // The parser's message quotes the body, which may hold a password.
    const place = /at position \d+/.exec((error as Error).message)?.[0];
    throw malformed(`The body is not valid JSON in UTF-8${place ? ` (${place})` : ""}.`);
  }
}

async function parseForm(bytes: Buffer, headers: Incoming["headers"]): Promise<Record<string, string | File>> {
  const { default: busboy } = await import("busboy");
  const fields: [string, string | File][] = [];
  await new Promise((resolve, reject) => {
    const form = busboy({
      headers,
      defParamCharset: "utf8",
      limits: { parts: MAX_FORM_PARTS, fieldSize: bytes.length },
    });
    form.on("field", (name, value) => fields.push([name, value]));
    form.on("file", (name, stream, { filename, mimeType }) => {
      const chunks: Buffer<ArrayBuffer>[] = [];
      stream.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      stream.on("end", () => fields.push([name, new File(chunks, filename ?? "", { type: mimeType })]));
    });
    form.on("partsLimit", () => reject(new Error(`more than ${MAX_FORM_PARTS} parts`)));
    form.on("error", reject).on("close", resolve).end(bytes);
  }).catch((error: Error) => {
    throw malformed(`The body is not valid multipart/form-data (${error.message.slice(0, 100)}).`);
  });
  const form = Object.fromEntries(fields);
  if (Object.keys(form).length < fields.length) throw malformed("A form field was sent twice. Send each once.");
  return form;
}

/** A form as its fields, and anything else as bytes. */
export async function readBody(
  incoming: Incoming,
  rules: BodyRules,
  whenLarge?: () => Promise<void>,
): Promise<Buffer | Record<string, string | File>> {
  const bytes = await readBytes(incoming, rules.maxBytes, whenLarge);
  if (rules.mediaType !== "multipart/form-data") return bytes;
  if (/^multipart\/form-data/i.test(incoming.headers["content-type"] ?? "")) return parseForm(bytes, incoming.headers);
  throw malformed("Send the body as multipart/form-data.");
}

/** An empty body counts as `{}`. */
export function parseJsonBody(bytes: Buffer, { headers }: Incoming, dialect: Dialect): unknown {
  if (bytes.length === 0) return {};
  if (dialect.lenientContentType || /^application\/json\s*(;|$)/i.test(headers["content-type"] ?? "")) {
    // A raw NUL is not JSON, so it has to go before parsing; an escaped one is stripped afterwards.
    return parseJson(dialect.stripsNul && bytes.includes(0) ? Buffer.from(bytes.filter((byte) => byte !== 0)) : bytes);
  }
  throw malformed("Send the body as JSON, with Content-Type: application/json.");
}
