// What an API writes to serve a WebSocket. Transport, keys, limits and validation are the same for all.
import type { Context } from "../../runtime/context.ts";
import type { Failure } from "../../runtime/failure.ts";
import type { User } from "../../runtime/identity/users.ts";

/** What is wrong, where the socket itself has found it. It is the `code` of the `Failure`. */
export type SocketFault = "not_authenticated" | "already_authenticated" | "auth_timeout" | "slow_reader";

/** The other end of a socket, once its key is accepted. */
export interface Peer<Out> {
  user: User;
  /** From the path. */
  params: Record<string, string>;
  /** Resolves once the reader has room for more. It throws if the connection has ended. */
  send(frame: Out): Promise<void>;
  /** Sends the failure and closes. The next `send` or `read` throws. */
  end(failure: Failure): void;
  /** Runs a short read in the user's turn. Its context is at the clock's time, or at an earlier `at`. */
  read<Result>(work: (context: Context) => Promise<Result>, at?: Date): Promise<Result>;
  /** Has `catchUp` called whenever this topic is notified. */
  wakeOn(topic: string): void;
  /** Has `catchUp` called whenever the clock reaches a new minute. */
  wakeEachMinute(): void;
}

/** One connection's state. Its methods are called one at a time. */
export interface Session<In> {
  /** A `Failure` that it throws is sent as a frame, and the connection stays open. */
  receive(message: In): Promise<void>;
  /** Sends whatever has become due. It is also called every second, since a notification can be lost. */
  catchUp(): Promise<void>;
}

/** `In` and `Out` are the socket's `receives` and `sends` in the contract. */
export interface Protocol<In = unknown, Out = unknown> {
  /** Sent as the socket opens. */
  greeting?: Out;
  /** Sent once the key is accepted. */
  welcome: Out;
  /** The key, if this message is one that authenticates. */
  keyIn(message: In): string | undefined;
  /** Puts a failure in the vendor's frame. */
  failure(failure: Failure): Out;
  /** Called before the welcome. It throws to refuse the connection. */
  open(peer: Peer<Out>): Session<In>;
  /** Changes a valid frame for MessagePack, which has types that JSON lacks. */
  forMessagePack?(frame: Out): unknown;
  /** Send JSON in binary frames, where the default is text. */
  sendsBinaryJson?: boolean;
}
