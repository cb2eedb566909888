import type { RequestHandler } from "express";
import type { MountedApi } from "../api.ts";
import type { Host } from "../passage.ts";

/** Takes the API's MCP paths and passes on the rest. The MCP library loads when the first such request arrives. */
export function serveMcp(host: Host, api: MountedApi, stopping: AbortSignal): RequestHandler {
  const roots = api.keys ? ["/mcp", api.mcp?.path ?? "/mcp"] : [];
  const paths = new Set(roots.flatMap((root) => [root, `${root}/`, `${root}/tools`]));
  let endpoint: Promise<RequestHandler> | undefined;
  return (request, response, next): unknown => {
    if (!paths.has(request.path)) return next();
    endpoint ??= import("./endpoint.ts").then(({ createMcpEndpoint }) => createMcpEndpoint(host, api, stopping));
    return endpoint.then((handle) => handle(request, response, next));
  };
}
