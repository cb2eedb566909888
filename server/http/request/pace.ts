import { setTimeout as pause } from "node:timers/promises";
import { Turns } from "../../runtime/turns.ts";

/** Up to here, a body takes a few milliseconds to check, whatever it holds. */
export const SMALL_BODY_BYTES = 16_384;

const turns = new Turns({ total: 1, perUser: 1 });

/**
 * Runs work whose time grows with a body's size. Large bodies take turns among their senders, and each is followed by
 * a pause as long as it took, so that a stream of them leaves half of the request thread to everybody else.
 */
export async function paced<T>(sender: string, bytes: number, work: () => T): Promise<T> {
  if (bytes <= SMALL_BODY_BYTES) return work();
  return new Promise((resolve, reject) => {
    turns.run(sender, async () => {
      const startMs = performance.now();
      try {
        resolve(work());
      } catch (error) {
        reject(error);
      }
      await pause(performance.now() - startMs);
    });
  });
}
