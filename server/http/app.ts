import cors from "cors";
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import type { Settings } from "../runtime/context.ts";
import type { Log } from "../runtime/log.ts";
import { listSetting } from "./guards/origin.ts";

function problem(response: express.Response, status: number, title: string, detail: string): void {
  response.status(status).type("application/problem+json").json({ type: "about:blank", title, status, detail });
}

/** An Express app with each handler at its mount, and the operator's proxy and CORS settings. */
export function createApp(mounts: Record<string, RequestHandler[]>, settings: Settings, log: Log): Express {
  const app = express().disable("x-powered-by");
  const proxies = listSetting(settings.TRADEFLOOR_TRUSTED_PROXIES);
  if (proxies.length > 0) app.set("trust proxy", proxies);
  const origins = listSetting(settings.TRADEFLOOR_CORS_ORIGINS);
  if (origins.length > 0)
    app.use(cors({ origin: origins.includes("*") ? "*" : origins, exposedHeaders: "*", maxAge: 600 }));

  for (const [path, handlers] of Object.entries(mounts)) app.use(path, handlers);
  if ("/docs" in mounts) app.get("/", (_request, response) => response.redirect("docs/"));
  app.use((_request, response) => {
    problem(response, 404, "Not Found", `Every route starts with one of: ${Object.keys(mounts).join(", ")}.`);
  });
  const lastResort: ErrorRequestHandler = (error, _request, response, _next) => {
    log.error({ err: error }, "request failed");
    if (response.headersSent) response.destroy();
    else problem(response, 500, "Internal Server Error", "The server failed to answer.");
  };
  return app.use(lastResort);
}
