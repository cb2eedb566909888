// Serves a fixed set of files: compressed, and with a tag so that a browser need not fetch one twice.
import { createHash } from "node:crypto";
import { extname } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { RequestHandler } from "express";

/** By path. Each is made when it is first asked for. */
export type StaticFiles = ReadonlyMap<string, () => string | Buffer>;

interface Made {
  plain: Buffer;
  /** Undefined for a picture. */
  packed: Buffer | undefined;
  tag: string;
}

async function prepare(path: string, content: string | Buffer): Promise<Made> {
  const plain = Buffer.from(content);
  const packed = extname(path) === ".png" ? undefined : await promisify(gzip)(plain);
  return { plain, packed, tag: `W/"${createHash("sha256").update(plain).digest("base64url").slice(0, 22)}"` };
}

/** Only listed files can be reached, and nothing loads until the first visit. */
export function serveFiles(load: () => Promise<StaticFiles>, headers: Record<string, string> = {}): RequestHandler {
  let loaded: Promise<StaticFiles> | undefined;
  const made = new Map<string, Promise<Made>>();
  return async (request, response, next): Promise<void> => {
    if (request.method !== "GET" && request.method !== "HEAD") return next();
    loaded ??= load();
    const files = await loaded;
    const asked = request.path.slice(1);
    const isFolder = files.has(`${asked}${asked === "" || asked.endsWith("/") ? "" : "/"}index.html`);
    // The pages' links are relative, so a folder needs its slash.
    if (isFolder && !request.originalUrl.split("?")[0].endsWith("/")) {
      return response.redirect(`${request.baseUrl}/${asked}${asked && "/"}`);
    }
    const path = isFolder ? `${asked}index.html` : asked;
    const make = files.get(path);
    if (!make) return next();
    const making = made.get(path) ?? prepare(path, make());
    made.set(path, making);
    const { plain, packed, tag } = await making;
    response.type(extname(path)).vary("Accept-Encoding");
    response.set({ "Cache-Control": "no-cache", ETag: tag, "X-Content-Type-Options": "nosniff", ...headers });
    if (packed && request.acceptsEncodings("gzip")) response.set("Content-Encoding", "gzip").send(packed);
    else response.send(plain);
  };
}
