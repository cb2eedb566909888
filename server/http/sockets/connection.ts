// One socket's life: greet, authenticate, serve its session, end.
import { setMaxListeners } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { WebSocket } from "ws";
import type { Context } from "../../runtime/context.ts";
import { Failure, type FailureKind } from "../../runtime/failure.ts";
import type { User } from "../../runtime/identity/users.ts";
import { Turns } from "../../runtime/turns.ts";
import { worldReplaced } from "../../runtime/world/gate.ts";
import type { SocketOperation } from "../contract/sockets.ts";
import { tokenOf } from "../guards/authenticate.ts";
import { logRequest, type Passage } from "../passage.ts";
import { lapseOf } from "../pipeline.ts";
import { toFailure } from "../response/refuse.ts";
import { admitSocket } from "./admit.ts";
import { type Format, formatOf } from "./codec.ts";
import { readMessage, writeFrame } from "./frames.ts";
import type { MinuteWatch } from "./minutes.ts";
import { Outlet } from "./outlet.ts";
import type { Peer, Protocol, Session, SocketFault } from "./protocol.ts";
import type { Tally } from "./tally.ts";

export interface ConnectionOptions {
  passage: Passage;
  operation: SocketOperation;
  protocol: Protocol;
  params: Record<string, string>;
  minutes: MinuteWatch;
  connections: Tally;
  /** Called once it is accepted or refused. */
  onVerdict(): void;
}

/** From RFC 6455 and its registry. */
export const CLOSE_CODES = { goingAway: 1001, refused: 1008, failed: 1011, restarting: 1012 } as const;

const CHECK_EVERY_MS = 1000;
/** Some clients reconnect the moment that they are closed, however often they are refused. */
const REFUSAL_LINGER_MS = 1000;
const MAX_WAITING_MESSAGES = 10_000;
const MAX_WAITING_BYTES: number = 2 ** 20;

/** One user's connections to a stream take one turn of the event loop between them. */
const turns: Turns = new Turns({ total: Infinity, perUser: 1 });

function fault(kind: FailureKind, code: SocketFault, message: string): Failure {
  return new Failure(kind, message, { code });
}

export class Connection {
  readonly #socket: WebSocket;
  readonly #options: ConnectionOptions;
  readonly #outlet: Outlet;
  readonly #format: Format;
  readonly #ended: AbortController = new AbortController();
  readonly #openedMs: number = performance.now();
  readonly #waiting: { messages: number; bytes: number } = { messages: 0, bytes: 0 };
  #session: Session<unknown> | undefined;
  /** Messages and catch-ups run one at a time, in order. */
  #lastTask: Promise<void> = Promise.resolve();
  #isWoken = false;
  #isChecking = false;
  #hasKey: boolean;
  #hasVerdict = false;

  constructor(socket: WebSocket, options: ConnectionOptions) {
    const { passage, operation, protocol } = options;
    this.#socket = socket;
    this.#options = options;
    this.#outlet = new Outlet(socket);
    this.#format = formatOf(passage.incoming.headers);
    setMaxListeners(0, this.#ended.signal);
    socket.on("message", (bytes: Buffer, isBinary) => this.#onMessage(bytes, isBinary));
    // The library has closed the socket by then, with the code for a broken or oversized frame.
    socket.on("error", (error) => this.#finish(new Failure("invalid", `${error.message}.`)));
    socket.once("close", () => this.#finish(new Failure("invalid", "The client closed the connection.")));
    this.#watch();
    if (protocol.greeting) this.#queue(() => this.#send(protocol.greeting));
    const key = tokenOf(operation.credentials[0], passage.incoming.headers);
    this.#hasKey = key !== undefined;
    if (key !== undefined) this.#queue(() => this.#authenticate(key));
  }

  /** Closes it, with no frame that a client could take for a reason to stay away. */
  close(code: number, why: Failure): void {
    if (this.#ended.signal.aborted) return;
    this.#finish(why);
    this.#socket.close(code, why.message);
  }

  #onEnd(release: () => void): void {
    if (this.#ended.signal.aborted) release();
    else this.#ended.signal.addEventListener("abort", release);
  }

  #watch(): void {
    const { settings } = this.#options.passage.host.runtime;
    const authSeconds = Number(settings.TRADEFLOOR_STREAM_AUTH_SECONDS) || 10;
    const stallSeconds = Number(settings.TRADEFLOOR_STREAM_STALL_SECONDS) || 30;
    const deadline = setTimeout(() => {
      if (!this.#hasKey) this.#refuse(fault("unauthenticated", "auth_timeout", `No key came within ${authSeconds} s.`));
    }, 1000 * authSeconds);
    const checking = setInterval(() => {
      if (this.#outlet.isStalled(1000 * stallSeconds))
        this.#refuse(fault("rate_limited", "slow_reader", `The client has read too little for ${stallSeconds} s.`));
      else if (this.#session) this.#recheck();
    }, CHECK_EVERY_MS);
    this.#onEnd(() => {
      clearTimeout(deadline);
      clearInterval(checking);
    });
  }

  async #recheck(): Promise<void> {
    if (this.#isChecking) return;
    this.#isChecking = true;
    const lapse = await lapseOf(this.#options.passage);
    this.#isChecking = false;
    if (lapse) this.#refuse(lapse);
    else this.#wake();
  }

  #queue(task: () => Promise<void>): void {
    this.#lastTask = this.#lastTask
      .then(() => (this.#ended.signal.aborted ? undefined : task()))
      .catch((error) => {
        if (!this.#ended.signal.aborted) this.#refuse(this.#toFailure(error));
      });
  }

  #toFailure(error: unknown): Failure {
    const { passage } = this.#options;
    return toFailure(error, passage, passage.host.runtime.log);
  }

  #wake(): void {
    if (this.#isWoken) return;
    this.#isWoken = true;
    this.#queue(async () => {
      this.#isWoken = false;
      await this.#session?.catchUp().catch((error) => {
        this.#ended.signal.throwIfAborted();
        // A session keeps its place through an outage, and goes on from there.
        const failure = this.#toFailure(error);
        if (failure.kind !== "unavailable" && failure.kind !== "upstream") throw failure;
      });
    });
  }

  #onMessage(bytes: Buffer, isBinary: boolean): void {
    if (this.#ended.signal.aborted) return;
    const waiting = this.#waiting;
    waiting.messages += 1;
    waiting.bytes += bytes.length;
    if (waiting.messages > MAX_WAITING_MESSAGES || waiting.bytes > MAX_WAITING_BYTES) {
      this.#refuse(new Failure("too_large", "Too many messages are waiting for an answer. Send fewer at a time."));
      return;
    }
    this.#queue(async () => {
      waiting.messages -= 1;
      waiting.bytes -= bytes.length;
      await this.#answer(bytes, isBinary).catch((error) => {
        if (!(error instanceof Failure)) throw error;
        return this.#send(this.#options.protocol.failure(error));
      });
    });
  }

  async #answer(bytes: Buffer, isBinary: boolean): Promise<void> {
    const { operation, protocol } = this.#options;
    const message = await this.#inTurn(async () => readMessage(operation, this.#format, bytes, isBinary));
    const key = protocol.keyIn(message);
    if (key === undefined) {
      if (this.#session) return this.#session.receive(message);
      throw fault("unauthenticated", "not_authenticated", "Authenticate first.");
    }
    if (this.#session) throw fault("conflict", "already_authenticated", "This connection has a key already.");
    return this.#authenticate(key);
  }

  async #authenticate(key: string): Promise<void> {
    const { passage, operation, protocol, connections } = this.#options;
    const { gate } = passage.host.runtime;
    this.#hasKey = true;
    const [{ header }] = operation.credentials;
    passage.incoming.headers = { [header]: header === "authorization" ? `Bearer ${key}` : key };
    try {
      this.#session = await gate.run(async () => {
        this.#onEnd(gate.onClosing(() => this.close(CLOSE_CODES.restarting, worldReplaced())));
        return protocol.open(this.#peerFor(await admitSocket(passage, operation, connections, this.#ended.signal)));
      });
    } catch (error) {
      if (!this.#ended.signal.aborted) this.#refuse(this.#toFailure(error));
      return;
    }
    this.#noteVerdict(undefined);
    if (passage.isDropped) this.#socket.terminate();
    else await this.#send(protocol.welcome);
  }

  #peerFor(user: User): Peer<unknown> {
    const { passage, params, minutes } = this.#options;
    const { runtime } = passage.host;
    const wake = (): void => this.#wake();
    return {
      user,
      params,
      send: (frame): Promise<void> => this.#send(frame),
      read: <Result>(work: (context: Context) => Promise<Result>, at?: Date): Promise<Result> =>
        this.#inTurn(() =>
          runtime.gate.run(async () => {
            // It may have waited at the gate, and the world beyond is another.
            this.#ended.signal.throwIfAborted();
            return work({ db: runtime.db, now: at ?? (await runtime.clock.now()), runtime });
          }),
        ),
      end: (failure): void => this.#refuse(failure),
      wakeOn: (topic): void => this.#onEnd(runtime.notifications.listen(topic, wake)),
      wakeEachMinute: (): void => this.#onEnd(minutes.listen(wake)),
    };
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const { passage, operation } = this.#options;
    const owner = `${operation.id} ${passage.caller.user?.id ?? passage.incoming.address}`;
    return turns.run(owner, () => nextTurn().then(work), this.#ended.signal);
  }

  #write(frame: unknown): void {
    const { operation, protocol } = this.#options;
    const isBinary = this.#format === "MessagePack" || protocol.sendsBinaryJson === true;
    this.#outlet.write(writeFrame(operation, protocol, this.#format, frame), isBinary);
  }

  async #send(frame: unknown): Promise<void> {
    const { signal } = this.#ended;
    await this.#inTurn(async () => {
      signal.throwIfAborted();
      this.#write(frame);
    });
    await this.#outlet.waitForRoom(signal);
  }

  /** Says why, in the vendor's frame, and closes. */
  #refuse(failure: Failure): void {
    if (this.#ended.signal.aborted) return;
    const lingerMs = this.#session ? 0 : REFUSAL_LINGER_MS;
    this.#finish(failure);
    try {
      this.#write(this.#options.protocol.failure(failure));
    } catch (breach) {
      this.#toFailure(breach);
    }
    const code =
      failure.kind === "internal" || failure.kind === "unavailable" ? CLOSE_CODES.failed : CLOSE_CODES.refused;
    setTimeout(() => this.#socket.close(code), lingerMs).unref();
  }

  /** The request log gets one record for a connection, as soon as it is accepted or refused. */
  #noteVerdict(refusal: Failure | undefined): void {
    if (this.#hasVerdict) return;
    this.#hasVerdict = true;
    logRequest(this.#options.passage, refusal?.status ?? 101, performance.now() - this.#openedMs, refusal);
    this.#options.onVerdict();
  }

  #finish(why: Failure): void {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort(why);
    const { host, requestId } = this.#options.passage;
    if (this.#hasVerdict) host.runtime.log.info({ requestId, reason: why.message }, "socket closed");
    this.#noteVerdict(why);
  }
}
