// Work on a `step` thread, asked for inside a transaction, which must not hold its connection while no thread is free.
import { isDeepStrictEqual } from "node:util";
import { hasFreeThread, runInThread, type ThreadTask } from "./threads.ts";

/** The steps that earlier tries of one transaction had to wait for. */
export type Waits = { name: string; input: unknown; output: Promise<unknown> }[];

export interface StepOwner {
  /** Whose turn it takes. Null for the operator. */
  userId: string | null;
  /** From the context, if it has them. */
  waits?: Waits;
}

/** Each keeps its input in memory. Only a request for many steps reaches this, and its later ones wait in place. */
const MAX_WAITS = 8;

/** Ends a try of the transaction. Like a deadlock, it must not be caught on the way. */
export class MustWait extends Error {}

export function runOnStepThread<Input, Output>(
  task: ThreadTask<Input, Output>,
  input: Input,
  { userId, waits }: StepOwner,
): Promise<Output> {
  const known = waits?.find((wait) => wait.name === task.name && isDeepStrictEqual(wait.input, input));
  // The same task gave it, for the same input.
  if (known) return known.output.then((output) => structuredClone(output) as Output);
  const options = { lane: "step", userId } as const;
  const mayStay = !waits || waits.length >= MAX_WAITS || hasFreeThread(options);
  const output = runInThread(task, input, options);
  if (mayStay) return output;
  // The next try gets its failure.
  output.catch(() => {});
  waits.push({ name: task.name, input, output });
  return Promise.reject(new MustWait());
}

/** If a step finds no free thread, the transaction rolls back, and runs again once that step has had its turn. */
export async function waitingOutside<T>(transaction: (waits: Waits) => Promise<T>): Promise<T> {
  const waits: Waits = [];
  for (;;) {
    try {
      return await transaction(waits);
    } catch (error) {
      if (!(error instanceof MustWait)) throw error;
      await Promise.allSettled(waits.map(({ output }) => output));
    }
  }
}
