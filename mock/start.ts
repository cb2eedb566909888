import { STATUS_CODES } from "node:http";
import cors from "cors";
import express, { type NextFunction, type Request, type Response } from "express";
import { apis as definitions } from "../server/apis/index.ts";
import { mountApi } from "../server/http/api.ts";
import { listen } from "../server/http/listen.ts";
import { Failure } from "../server/runtime/failure.ts";
import { createLog } from "../server/runtime/log.ts";
import { serveSite } from "../server/site/serve.ts";
import { serveExamples } from "./serve-api.ts";

export interface MockOptions {
  /** 0 picks a free port. */
  port: number;
  host?: string;
}

export interface Mock {
  url: string;
  /** The APIs served, each under `${url}/${api}`. */
  apis: string[];
  stop(): Promise<void>;
}

/** Serves every contract's examples and the docs on one port, under the mounts that the real server uses. */
export async function startMock({ port, host = "127.0.0.1" }: MockOptions): Promise<Mock> {
  const apis = definitions.map(({ name }) => name).sort();
  const log = createLog("error");
  const app = express().disable("x-powered-by");
  app.use(cors({ exposedHeaders: "*" }));
  for (const api of definitions) app.use(`/${api.name}`, serveExamples(mountApi(api), log));
  app.use("/docs", serveSite(apis, { isMock: true }));
  app.get("/", (_request, response) => response.redirect("docs/"));
  app.use(() => {
    throw new Failure("not_found", `No API is mounted here. The mounts are /${apis.join(", /")} and /docs.`);
  });
  app.use(sendProblem);

  const { url, close } = await listen(host, port, app);
  return { url, apis, stop: (): Promise<void> => close(0) };
}

/**
 * For what no contract describes. Prism throws plain errors at an Accept header that it cannot parse,
 * so an error with no status is the request's fault.
 */
function sendProblem(
  error: Error & { status?: number; detail?: string },
  _request: Request,
  response: Response,
  _next: NextFunction,
): void {
  const { status = 400, detail, message } = error;
  response.status(status).type("application/problem+json");
  response.json({ type: "about:blank", title: STATUS_CODES[status], status, detail: detail || message });
}
