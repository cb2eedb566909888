import { performance } from "node:perf_hooks";
import { setTimeout as pause } from "node:timers/promises";
import { Turns } from "../../runtime/turns.ts";

/** Up to here, a body takes a few milliseconds to check, whatever it holds. */
export const SMALL_BODY_BYTES = 16_384;

const MAX_PAUSE_MS = 250;

const checking = new Turns({ total: 1, perUser: 1 });
/** For all the work on one sender's large bodies, so that a handler does not fill the pause that follows a check. */
const senders = new Turns({ total: Infinity, perUser: 1 });

/**
 * Runs work whose time grows with a body's size. Large bodies take turns among their senders, and each is followed by
 * a pause as long as it took, so that a stream of them leaves half of the request thread to everybody else.
 */
export async function paced<T>(sender: string, bytes: number, work: () => T): Promise<T> {
  if (bytes <= SMALL_BODY_BYTES) return work();
  return inSendersTurn(sender, () => withPause(checking, sender, async () => work()));
}

/** For a handler, whose time on the request thread grows with its JSON, as in compiling a graph. */
export function inSendersTurn<T>(sender: string, work: () => Promise<T>): Promise<T> {
  return withPause(senders, sender, work);
}

/** Answers as soon as `work` has ended, and keeps the turn for as long again as the thread was busy meanwhile. */
function withPause<T>(turns: Turns, owner: string, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    turns.run(owner, async () => {
      const before = performance.eventLoopUtilization();
      await work().then(resolve, reject);
      await pause(Math.min(MAX_PAUSE_MS, performance.eventLoopUtilization(before).active));
    });
  });
}
