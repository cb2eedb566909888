// How many of one user's requests run at once, in each process. The rest wait, and hold no connection meanwhile.
// Without this, writes that queue on one user's lock, or a burst of slow reads, would take every connection.
import { THREAD_LANES } from "../../runtime/threads.ts";
import { Turns } from "../../runtime/turns.ts";
import type { Operation } from "../contract/operation.ts";
import type { AnyInput, Caller } from "../handler.ts";
import type { CheckedInput } from "../request/input.ts";
import { inSendersTurn } from "../request/pace.ts";

const writes = new Turns({ total: Infinity, perUser: 4 });
const reads = new Turns({ total: Infinity, perUser: 6 });
/** As many as the lane has threads, so that a heavy request never waits for a thread inside its transaction. */
const heavyWork = new Turns(THREAD_LANES.request);
/** Bounds the uploads that are in memory. It is apart from `heavyWork`, so that a slow upload holds no thread. */
const heavyBodies = new Turns({ total: Infinity, perUser: 2 });
/** The same for other large bodies, which take a place once they prove large, and are read no further until then. */
const largeBodies = new Turns({ total: Infinity, perUser: 2 });

/** Reads the request and runs it, each when the caller has a place free. */
export async function inFairShare<T>(
  { operation, caller, signal }: { operation: Operation; caller: Caller; signal: AbortSignal },
  read: (whenLarge?: () => Promise<void>) => Promise<CheckedInput>,
  run: (input: AnyInput) => Promise<T>,
): Promise<T> {
  if (operation.isHeavy) {
    const owner = caller.user?.id ?? caller.kind;
    const readAndRun = (): Promise<T> => read().then((input) => heavyWork.run(owner, () => run(input), signal));
    return heavyBodies.run(owner, readAndRun, signal);
  }
  if (!caller.user) return run(await read());
  const { id } = caller.user;
  // The rest, with `x-transaction: false`, may wait long for other things than the database.
  const share = operation.isTransactional ? writes : operation.method === "GET" && reads;
  const answered: Promise<T> = read(takePlace).then((input) => {
    const runInShare = (): Promise<T> => (share ? share.run(id, () => run(input)) : run(input));
    return input.isLarge ? inSendersTurn(id, runInShare) : runInShare();
  });
  function takePlace(): Promise<void> {
    return new Promise((taken) => {
      largeBodies.run(id, () => {
        taken();
        return Promise.allSettled([answered]);
      });
    });
  }
  return answered;
}
