// How many of one user's requests run at once, in each process. The rest wait, and hold no connection meanwhile.
// Without this, writes that queue on one user's lock, or a burst of slow reads, would take every connection.
import { THREAD_LANES } from "../../runtime/threads.ts";
import { Turns } from "../../runtime/turns.ts";
import type { Operation } from "../contract/operation.ts";
import type { AnyInput, Caller } from "../handler.ts";
import type { CheckedInput } from "../request/input.ts";
import { withPause } from "../request/pace.ts";

const writes = new Turns({ total: Infinity, perUser: 4 });
const reads = new Turns({ total: Infinity, perUser: 6 });
/** As many as the lane has threads, so that a heavy request never waits for a thread inside its transaction. */
const heavyWork = new Turns(THREAD_LANES.request);
/** Bounds the uploads that are in memory. It is apart from `heavyWork`, so that a slow upload holds no thread. */
const heavyBodies = new Turns({ total: Infinity, perUser: 2 });

/** A handler's time on the request thread grows with its JSON, as in compiling a graph. */
const largeBodies = new Turns({ total: Infinity, perUser: 1 });

/** Reads the request and runs it, each when the caller has a place free. */
export async function inFairShare<T>(
  { operation, caller, signal }: { operation: Operation; caller: Caller; signal: AbortSignal },
  read: () => Promise<CheckedInput>,
  run: (input: AnyInput) => Promise<T>,
): Promise<T> {
  if (operation.isHeavy) {
    const owner = caller.user?.id ?? caller.kind;
    const readAndRun = (): Promise<T> => read().then((input) => heavyWork.run(owner, () => run(input), signal));
    return heavyBodies.run(owner, readAndRun, signal);
  }
  const input = await read();
  // The rest, with `x-transaction: false`, may wait long for other things than the database.
  const share = operation.isTransactional ? writes : operation.method === "GET" && reads;
  if (!caller.user) return run(input);
  const { id } = caller.user;
  const runInShare = (): Promise<T> => (share ? share.run(id, () => run(input)) : run(input));
  return input.isLarge ? withPause(largeBodies, id, runInShare) : runInShare();
}
