import { extname } from "node:path";
import type { RequestHandler } from "express";
import type { SiteFiles } from "./files.ts";

/** Serves the reference site. Only listed files can be reached, and nothing loads until the first visit. */
export function serveSite(apiNames: readonly string[]): RequestHandler {
  let site: Promise<SiteFiles> | undefined;
  return async (request, response, next): Promise<void> => {
    if (request.method !== "GET" && request.method !== "HEAD") return next();
    site ??= import("./files.ts").then(({ siteFiles }) => siteFiles(apiNames, ""));
    const files = await site;
    const asked = request.path.slice(1);
    const isFolder = files.has(`${asked}${asked === "" || asked.endsWith("/") ? "" : "/"}index.html`);
    // The pages' links are relative, so a folder needs its slash.
    if (isFolder && !request.originalUrl.split("?")[0].endsWith("/")) {
      return response.redirect(`${request.baseUrl}/${asked}${asked && "/"}`);
    }
    const path = isFolder ? `${asked}index.html` : asked;
    const make = files.get(path);
    if (!make) return next();
    response.type(extname(path)).send(make());
  };
}
