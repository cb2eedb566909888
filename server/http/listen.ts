import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { Failure } from "../runtime/failure.ts";
import { passUpgradesTo, WebSocketsOnly } from "./sockets/upgrade.ts";

export interface Listener {
  url: string;
  /** Stops taking connections and waits for requests under way, for `drainMs` (8 s) at most. */
  close(drainMs?: number): Promise<void>;
}

export async function listen(host: string, port: number, app: RequestListener): Promise<Listener> {
  // Longer than the idle time of common proxies and clients, so that they close first.
  const server = createServer({ keepAliveTimeout: 65_000, IncomingMessage: WebSocketsOnly }, app);
  server.on("upgrade", passUpgradesTo(app)).listen(port, host);
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  const closeIdle = (): void => {
    server.closeIdleConnections();
    // Node counts a connection as busy from the moment it opens, and browsers open spare ones.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  };
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    const problem = error.code === "EADDRINUSE" ? "the port is in use. Choose another with --port" : error.message;
    throw new Failure("unavailable", `Cannot listen on ${host}:${port}: ${problem}.`);
  });
  const reachable = ["0.0.0.0", "::"].includes(host) ? "127.0.0.1" : host;
  return {
    url: `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${(server.address() as AddressInfo).port}`,
    async close(drainMs = 8_000): Promise<void> {
      const sweep = setInterval(closeIdle, 50);
      const deadline = setTimeout(() => {
        for (const socket of sockets) socket.destroy();
      }, drainMs);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
