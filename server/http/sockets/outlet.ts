// Flow control. A client answers a ping only once it has read all that came before it, so pongs tell how far it has
// got, however much the network buffers. A sender that waits here needs no queue, and delays no reply by much.
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import type { WebSocket } from "ws";

/** How far the server may run ahead of the reader. */
const WINDOW_BYTES: number = 256 * 1024;
const PING_EVERY_BYTES: number = 32 * 1024;

/** The sending side of one socket. */
export class Outlet {
  readonly #socket: WebSocket;
  readonly #progress: EventEmitter = new EventEmitter();
  /** The pings that have no answer yet, oldest first, each with the bytes that went before it. */
  #pings: { token: string; bytes: number }[] = [];
  #sentBytes = 0;
  #pingedBytes = 0;
  #readBytes = 0;
  #heardMs: number = performance.now();

  constructor(socket: WebSocket) {
    this.#socket = socket;
    socket.on("pong", (data) => {
      const at = this.#pings.findIndex(({ token }) => token === data.toString());
      if (at < 0) return;
      this.#readBytes = this.#pings[at].bytes;
      this.#pings = this.#pings.slice(at + 1);
      this.#heardMs = performance.now();
      this.#progress.emit("read");
    });
    // Each ping is answered, and these answers would pile up for a client that only writes.
    socket.on("ping", () => socket.bufferedAmount > 4 * WINDOW_BYTES && socket.terminate());
  }

  write(bytes: Uint8Array, isBinary: boolean): void {
    this.#socket.send(bytes, { binary: isBinary });
    this.#sentBytes += bytes.length;
    if (this.#sentBytes - this.#pingedBytes >= PING_EVERY_BYTES) this.#ping();
  }

  async waitForRoom(signal: AbortSignal): Promise<void> {
    while (this.#sentBytes - this.#readBytes > WINDOW_BYTES) await once(this.#progress, "read", { signal });
  }

  /** Whether a ping has waited that long. Call it often: it also pings an idle client, to find one that is gone. */
  isStalled(patienceMs: number): boolean {
    const silentMs = performance.now() - this.#heardMs;
    if (this.#pings.length > 0) return silentMs > patienceMs;
    if (silentMs > patienceMs / 2) this.#ping();
    return false;
  }

  #ping(): void {
    if (this.#pings.length === 0) this.#heardMs = performance.now();
    const token = randomUUID();
    this.#pings.push({ token, bytes: this.#sentBytes });
    this.#pingedBytes = this.#sentBytes;
    this.#socket.ping(token);
  }
}
