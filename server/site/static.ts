// Serves a fixed set of files: compressed, and with a tag so that a browser need not fetch one twice.
import { extname } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { RequestHandler } from "express";

export type MakeFile = () => string | Buffer | Promise<string | Buffer>;

/** By path. Each is made when it is first asked for. */
export type StaticFiles = ReadonlyMap<string, MakeFile>;

interface Made {
  plain: Buffer;
  /** Undefined for a picture. */
  packed: Buffer | undefined;
  version: string;
}

/** A link that ends in `?v=` and this is cached for good. Hashing, like compressing, runs off the request thread. */
export async function versionOf(content: Buffer): Promise<string> {
  return Buffer.from(await crypto.subtle.digest("SHA-256", new Uint8Array(content))).toString("base64url", 0, 15);
}

async function prepare(path: string, make: MakeFile): Promise<Made> {
  const content = await make();
  const plain = typeof content === "string" ? Buffer.from(content) : content;
  const packed = extname(path) === ".png" ? undefined : await promisify(gzip)(plain);
  return { plain, packed, version: await versionOf(plain) };
}

/** Only listed files can be reached, and nothing loads until the first visit. */
export function serveFiles(load: () => Promise<StaticFiles>, headers: Record<string, string> = {}): RequestHandler {
  let loaded: Promise<StaticFiles> | undefined;
  const made = new Map<string, Promise<Made>>();
  return async (request, response, next): Promise<void> => {
    if (request.method !== "GET" && request.method !== "HEAD") return next();
    loaded ??= load();
    // A failure is not kept: the next visit tries again.
    loaded.catch(() => {
      loaded = undefined;
    });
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
    const making = made.get(path) ?? prepare(path, make);
    made.set(path, making);
    making.catch(() => made.delete(path));
    const { plain, packed, version } = await making;
    const caching = request.query.v === version ? "public, max-age=31536000, immutable" : "no-cache";
    response.type(extname(path)).vary("Accept-Encoding");
    response.set({ "Cache-Control": caching, ETag: `W/"${version}"`, "X-Content-Type-Options": "nosniff", ...headers });
    if (packed && request.acceptsEncodings("gzip")) response.set("Content-Encoding", "gzip").send(packed);
    else response.send(plain);
  };
}
