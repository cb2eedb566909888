import { isDatabaseDown } from "./database/errors.ts";
import type { Log } from "./log.ts";

export interface Stoppable {
  stop(): Promise<void>;
}

/** Runs `work` now, and again `pauseMs` of wall time after each run ends. A run that fails is logged. */
export function repeat(
  name: string,
  pauseMs: number,
  log: Log,
  work: (stopped: AbortSignal) => Promise<unknown>,
): Stoppable {
  const stopping = new AbortController();
  let timeout: NodeJS.Timeout | undefined;
  const run = async (): Promise<void> => {
    try {
      await work(stopping.signal);
    } catch (error) {
      log[isDatabaseDown(error) ? "debug" : "error"]({ err: error }, `${name} failed`);
    }
    if (stopping.signal.aborted) return;
    timeout = setTimeout(() => {
      running = run();
    }, pauseMs);
  };
  let running = run();
  return {
    async stop(): Promise<void> {
      stopping.abort();
      clearTimeout(timeout);
      await running;
    },
  };
}
