import type { RequestHandler } from "express";
import { type WebSocket, WebSocketServer } from "ws";
import { Failure } from "../../runtime/failure.ts";
import type { MountedApi } from "../api.ts";
import { type Match, Routes } from "../contract/routes.ts";
import { SocketOperation } from "../contract/sockets.ts";
import { type Host, newPassage } from "../passage.ts";
import { dispatch } from "../pipeline.ts";
import { incomingOf, send } from "../serve-api.ts";
import { CLOSE_CODES, Connection } from "./connection.ts";
import { MinuteWatch } from "./minutes.ts";
import { Tally } from "./tally.ts";
import { headOf } from "./upgrade.ts";

const MAX_MESSAGE_BYTES: number = 256 * 1024;
/** Connections from one address that have not authenticated yet. */
const MAX_STRANGERS = 200;
/** How long a server that is stopping waits for a client to answer its close. */
const GOODBYE_MS = 1000;

function matchIn(routes: Routes, path: string): Match | undefined {
  try {
    return routes.match("GET", path);
  } catch {
    return undefined;
  }
}

/** Takes the handshakes for an API's WebSockets, wherever Express mounts it, and passes every other request on. */
export function serveSockets(host: Host, api: MountedApi, stopping: AbortSignal): RequestHandler {
  const operations = SocketOperation.allOf(api.contract);
  const { sockets: protocols = {} } = api;
  const unhandled = operations.find(({ id }) => !protocols[id]);
  if (unhandled) throw new Error(`${api.name} has no protocol for ${unhandled.id}`);
  const routes = new Routes(operations);
  const server = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES, allowSynchronousEvents: false });
  const [connections, strangers, minutes] = [new Tally(), new Tally(), new MinuteWatch(host.runtime)];
  const open: WeakMap<WebSocket, Connection> = new WeakMap();

  stopping.addEventListener("abort", () => {
    server.close();
    for (const socket of server.clients) {
      open.get(socket)?.close(CLOSE_CODES.goingAway, new Failure("unavailable", "The server is stopping."));
      setTimeout(() => socket.terminate(), GOODBYE_MS).unref();
    }
  });

  return async (request, response, next) => {
    const head = headOf(request);
    const match = head && matchIn(routes, request.path);
    if (!head || !(match?.operation instanceof SocketOperation) || host.checkOrigin(request)) return next();
    const { operation, params } = match;
    const incoming = incomingOf(request, stopping);
    const onVerdict = strangers.take(incoming.address, MAX_STRANGERS);
    if (!onVerdict) {
      const refusal = new Failure("rate_limited", `${MAX_STRANGERS} sockets from this address have sent no key yet.`);
      return send(response, await dispatch(host, api, { ...incoming, refusal }), host.runtime.log);
    }
    const passage = { ...newPassage(host, api, incoming), operation };
    response.detachSocket(request.socket.once("close", onVerdict));
    server.handleUpgrade(request, request.socket, head, (socket) => {
      const protocol = protocols[operation.id];
      open.set(
        socket,
        new Connection(socket, { passage, operation, protocol, params, minutes, connections, onVerdict }),
      );
    });
  };
}
