import type { RequestHandler } from "express";
import type { SiteOptions } from "./layout.ts";
import { serveFiles } from "./static.ts";

/** Serves the docs site. No page depends on the request: the browser puts in the address at which it found the site. */
export function serveSite(apiNames: readonly string[], options?: SiteOptions): RequestHandler {
  return serveFiles(async () => (await import("./files.ts")).siteFiles(apiNames, options));
}
