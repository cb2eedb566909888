import { STATUS_CODES } from "node:http";
import cors from "cors";
import express, { type NextFunction, type Request, type Response } from "express";
import { listen } from "../server/http/listen.ts";
import { Failure } from "../server/runtime/failure.ts";
import { findBundles } from "./bundles.ts";
import { prismHandler } from "./prism.ts";

const MAX_BODY_BYTES = 64 * 1024 * 1024;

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

/** Serves every contract through Prism on one port, under the mounts that the real server uses. */
export async function startMock({ port, host = "127.0.0.1" }: MockOptions): Promise<Mock> {
  const bundles = findBundles();
  const apis = [...bundles.keys()];
  const app = express().disable("x-powered-by");
  app.use(cors({ exposedHeaders: "*" }), express.raw({ type: () => true, limit: MAX_BODY_BYTES }));
  for (const [api, bundle] of bundles) app.use(`/${api}`, prismHandler(bundle));
  app.use(() => {
    throw new Failure("not_found", `No API is mounted here. The mounts are /${apis.join(", /")}.`);
  });
  app.use(sendProblem);

  const { url, close } = await listen(host, port, app);
  return { url, apis, stop: (): Promise<void> => close(0) };
}

/**
 * For what no contract describes. Prism throws plain errors at input that it cannot parse (a broken Content-Type or
 * percent escape), so an error with no status is the request's fault.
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
