import type { RequestHandler } from "express";
import { serveFiles } from "./static.ts";

/** Serves the reference site. */
export function serveSite(apiNames: readonly string[]): RequestHandler {
  return serveFiles(async () => (await import("./files.ts")).siteFiles(apiNames, ""));
}
