import { pipeline } from "node:stream/promises";
import type { Request, RequestHandler, Response } from "express";
import { Failure } from "../runtime/failure.ts";
import type { Log } from "../runtime/log.ts";
import type { MountedApi } from "./api.ts";
import type { Incoming, Outgoing } from "./messages.ts";
import type { Host } from "./passage.ts";
import { dispatch } from "./pipeline.ts";

/** How soon a stream ends once its key is revoked, or its user disabled. */
const RECHECK_MS = 1000;

/** Nobody receives it, but it is what the request log shows. */
function callerGone(): Failure {
  return new Failure("invalid", "The connection closed before the reply.");
}

/** The `Host` header goes into links and shell lines, so anything but a plain name gives way to our own address. */
function hostOf({ host = "", socket: { localAddress = "localhost", localPort } }: Request): string {
  if (/^([\w.-]{1,253}|\[[\da-f:.]{2,45}\])(:\d{1,5})?$/i.test(host)) return host;
  return `${localAddress.includes(":") ? `[${localAddress}]` : localAddress}:${localPort}`;
}

export function incomingOf(request: Request, signal: AbortSignal): Incoming {
  const [path, ...query] = request.url.split("?");
  return {
    method: request.method,
    path,
    query: query.join("?"),
    headers: request.headers,
    body: request,
    address: request.ip ?? "unknown",
    baseUrl: `${request.secure ? "https" : "http"}://${hostOf(request)}${request.baseUrl}`,
    signal,
  };
}

export async function send(response: Response, outgoing: Outgoing, log: Log): Promise<void> {
  const { status, headers, body } = outgoing;
  if (outgoing.isDropped) return void response.destroy();
  response.statusCode = status;
  response.setHeader("X-Content-Type-Options", "nosniff");
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  if (body === undefined || typeof body === "string" || Buffer.isBuffer(body)) return void response.end(body);
  response.flushHeaders();
  // The status has gone out, so a stream that fails is cut off, which the caller can tell from a clean end.
  await pipeline(body, response).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_STREAM_PREMATURE_CLOSE") return;
    log.error({ err: error, requestId: headers["X-Request-Id"] }, "stream failed");
  });
}

/** Serves one API wherever Express mounts it. `stopping` cuts open streams when the server shuts down. */
export function serveApi(host: Host, api: MountedApi, stopping: AbortSignal): RequestHandler {
  return async (request, response) => {
    const ended = new AbortController();
    response.once("close", () => response.writableFinished || ended.abort(callerGone()));
    const outgoing = await dispatch(host, api, {
      ...incomingOf(request, ended.signal),
      refusal: host.checkOrigin(request),
    });
    const { log } = host.runtime;
    if (!(Symbol.asyncIterator in Object(outgoing.body))) return send(response, outgoing, log);
    // Cut, not ended: a clean end would tell the caller that the stream is complete.
    const cut = (): void => void response.destroy();
    if (stopping.aborted) cut();
    stopping.addEventListener("abort", cut, { signal: ended.signal });
    const stopWatchingGate = host.runtime.gate.onClosing(cut);
    const checking = setInterval(async () => (await outgoing.isStillAllowed?.()) === false && cut(), RECHECK_MS);
    try {
      await send(response, outgoing, log);
    } finally {
      clearInterval(checking);
      stopWatchingGate();
      ended.abort(callerGone());
    }
  };
}
