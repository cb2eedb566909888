import { Socket } from "node:net";
import pg from "pg";
import type { Log } from "../log.ts";
import { connectionTo } from "./connect.ts";

/** Silence is counted in beats, not by the clock, so that a pause of this process is not blamed on the database. */
const BEATS_OF_PATIENCE = 5;

function cut(socket: Socket): void {
  socket.destroy(Object.assign(new Error("The database does not answer."), { code: "ETIMEDOUT" }));
}

/**
 * Notices a database that goes silent without closing its connections, as when its host loses power. TCP would wait
 * a quarter of an hour, and a timeout on queries would also end those that are merely long.
 */
export class Heartbeat {
  readonly #sockets: Set<Socket> = new Set();
  readonly #url: string;
  readonly #log: Log;
  readonly #beating: NodeJS.Timeout;
  #probe: { client: pg.Client; socket: Socket } | undefined;
  #isAsking = false;
  #missedBeats = 0;
  #isSilent = false;

  constructor(url: string, log: Log, patienceMs: number) {
    this.#url = url;
    this.#log = log;
    this.#beating = setInterval(() => this.#beat(), patienceMs / BEATS_OF_PATIENCE).unref();
  }

  /** For pg's `stream` option: a socket that is cut when the database goes silent, and at once while it is. */
  readonly socket = (): Socket => {
    const socket = new Socket();
    this.#sockets.add(socket.once("close", () => this.#sockets.delete(socket)));
    // pg connects first.
    if (this.#isSilent) process.nextTick(cut, socket);
    return socket;
  };

  #beat(): void {
    if (!this.#isAsking) return void this.#ask();
    if (++this.#missedBeats < BEATS_OF_PATIENCE) return;
    if (!this.#isSilent) this.#log.warn("database silent");
    this.#isSilent = true;
    for (const socket of this.#sockets) cut(socket);
    if (this.#probe) cut(this.#probe.socket);
  }

  async #ask(): Promise<void> {
    this.#isAsking = true;
    this.#missedBeats = 0;
    try {
      if (!this.#probe) {
        const socket = new Socket();
        const client = new pg.Client(connectionTo(this.#url, () => socket));
        this.#probe = { client: client.on("error", () => {}), socket };
        await client.connect();
      }
      await this.#probe.client.query("select");
      this.#isSilent = false;
    } catch (error) {
      // A refusal, such as "too many connections", is an answer too.
      if (error instanceof pg.DatabaseError) this.#isSilent = false;
      this.#probe?.socket.destroy();
      this.#probe = undefined;
    } finally {
      this.#isAsking = false;
    }
  }

  stop(): void {
    clearInterval(this.#beating);
    this.#probe?.socket.destroy();
  }
}
