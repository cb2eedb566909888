// Takes a WebSocket handshake through the same Express app as any request, for its mounts and its proxy settings.
import { IncomingMessage, type RequestListener, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";

const asksToUpgrade: WeakSet<IncomingMessage> = new WeakSet();
/** What had arrived after each handshake's headers. */
const heads: WeakMap<IncomingMessage, Buffer> = new WeakMap();

/**
 * A server that takes upgrades is handed every request with that header, less its body. But Java's client and
 * `curl --http2` offer `h2c` on ordinary requests, and those must stay ordinary.
 */
export class WebSocketsOnly extends IncomingMessage {
  get upgrade(): boolean {
    if (!asksToUpgrade.has(this)) return false;
    return this.method === "CONNECT" || (this.method === "GET" && this.headers.upgrade?.toLowerCase() === "websocket");
  }

  set upgrade(isAsked: boolean) {
    if (isAsked) asksToUpgrade.add(this);
    else asksToUpgrade.delete(this);
  }
}

/** The server's `upgrade` listener. A handshake that nothing takes over gets the app's reply, and is closed. */
export function passUpgradesTo(app: RequestListener): (request: IncomingMessage, socket: Duplex, head: Buffer) => void {
  return (request, socket, head) => {
    socket.on("error", () => socket.destroy());
    heads.set(request, head);
    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    try {
      response.assignSocket(socket as Socket);
    } catch {
      // It was pipelined behind a request whose reply is still being written.
      return void socket.destroy();
    }
    socket.on("drain", () => response.emit("drain"));
    response.once("finish", () => (socket as Socket).destroySoon());
    app(request, response);
  };
}

/** Undefined unless the request is a WebSocket handshake. */
export function headOf(request: IncomingMessage): Buffer | undefined {
  return heads.get(request);
}
