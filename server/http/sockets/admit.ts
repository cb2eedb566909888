// Whether a socket may open: the checks that a request passes, and a limit on connections.
import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { limitFor, type User } from "../../runtime/identity/users.ts";
import type { SocketOperation } from "../contract/sockets.ts";
import { runDrill } from "../guards/drills.ts";
import type { Passage } from "../passage.ts";
import { admit, begin } from "../pipeline.ts";
import type { Tally } from "./tally.ts";

/** Call it inside the gate. It throws to refuse, and holds one of the user's places until `ended`. */
export async function admitSocket(
  passage: Passage,
  operation: SocketOperation,
  connections: Tally,
  ended: AbortSignal,
): Promise<User> {
  const { api, host } = passage;
  const { runtime } = host;
  await begin(passage);
  const context: Context = { db: runtime.db, now: passage.now, runtime };
  await admit(passage, operation, context);
  const { user } = passage.caller;
  if (!user) throw new Error(`${operation.id} must ask for a user's key`);
  if (user.hasDrills) passage.isDropped = (await runDrill(runtime.db, user, api.name, operation.id, ended)).dropsReply;

  ended.throwIfAborted();
  const limits = operation.socket.connections;
  // Each connection holds memory, so `unlimited` has the largest limit and not none.
  const limit = Math.min(limitFor(user, api.name, limits), Math.max(...Object.values(limits)));
  const release = connections.take(`${operation.id} ${user.id}`, limit);
  if (!release) throw new Failure("rate_limited", `The limit of ${limit} open on this stream is reached. Close one.`);
  ended.addEventListener("abort", release);
  return user;
}
