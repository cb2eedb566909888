import { readFileSync } from "node:fs";
import type { RequestHandler } from "express";
import { packagePath } from "../runtime/package-path.ts";
import { serveFiles } from "./static.ts";

const FILES: readonly string[] = ["index.html", "main.js", "main.css", "icon.svg"];
/** No inline script or style, no other host, no frame around it, and no string is ever taken as HTML. */
const POLICY: string = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

/** Serves the console, which the build makes from `console/`. */
export function serveConsole(): RequestHandler {
  const files = new Map(FILES.map((name) => [name, (): Buffer => readFileSync(packagePath("dist", "console", name))]));
  return serveFiles(async () => files, { "Content-Security-Policy": POLICY, "Referrer-Policy": "no-referrer" });
}
