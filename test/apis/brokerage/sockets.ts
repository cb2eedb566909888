// Plain WebSocket clients for the brokerage's streams. The server answers `subscribe` and `listen` only after all that
// was due, so a test asks again to learn that it has everything, and never waits for silence.
import { EventEmitter, once } from "node:events";
import { decode, encode } from "@msgpack/msgpack";
import { onTestFinished } from "vitest";
import { type ClientOptions, WebSocket } from "ws";

type On = { baseUrl: string; key: string };

export const socketUrl = (on: Pick<On, "baseUrl">, path: string) => `${on.baseUrl.replace("http", "ws")}${path}`;

/** It is closed when the test ends. */
export async function openSocket(url: string, options: ClientOptions = {}) {
  const isPacked = options.headers?.["Content-Type"] === "application/msgpack";
  const socket = new WebSocket(url, options);
  const changes = new EventEmitter();
  const frames: any[] = [];
  socket.on("message", (bytes: Buffer) => {
    frames.push(isPacked ? decode(bytes) : JSON.parse(bytes.toString()));
    changes.emit("change");
  });
  const closed = new Promise<number>((resolve) => socket.once("close", resolve)).finally(() => changes.emit("change"));
  await once(socket, "open");
  onTestFinished(() => socket.terminate());
  const send = (message: unknown) => socket.send(isPacked ? encode(message) : JSON.stringify(message));
  const next = async () => {
    while (frames.length === 0) {
      if (socket.readyState === socket.CLOSED) throw new Error(`The socket closed with ${await closed}.`);
      await once(changes, "change");
    }
    return frames.shift();
  };
  const ask = (message: unknown) => {
    send(message);
    return next();
  };
  /** The frames that come before the first one that `isAnswer`. */
  const before = async (message: unknown, isAnswer: (frame: (typeof frames)[0]) => boolean) => {
    const earlier = [];
    for (let frame = await ask(message); !isAnswer(frame); frame = await next()) earlier.push(frame);
    return earlier;
  };
  return { socket, frames, closed, send, next, ask, before };
}

/** `on` is `user.on("brokerage")`. `take()` gives every entry since the last call, up to the clock. */
export async function subscribeToMarket(on: On, path: string, channels: Record<string, string[]> = {}) {
  const client = await openSocket(socketUrl(on, path), { headers: { "APCA-API-SECRET-KEY": on.key } });
  const change = async (message: object) => (await client.before(message, ([{ T }]) => T === "subscription")).flat();
  await change({ action: "subscribe", ...channels });
  return { ...client, change, take: () => change({ action: "subscribe" }) };
}

/** `on` is `user.on("brokerage")`. `take()` gives the `data` of every event since the last call. Use it inside a test. */
export async function listenToTradeUpdates(on: On) {
  const client = await openSocket(socketUrl(on, "/stream"));
  const listen = { action: "listen", data: { streams: ["trade_updates"] } };
  const take = async () =>
    (await client.before(listen, ({ stream }) => stream === "listening")).map(({ data }) => data);
  await client.ask({ action: "auth", key: "any", secret: on.key });
  await take();
  return { ...client, take };
}
