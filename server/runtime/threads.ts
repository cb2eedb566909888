import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { Piscina } from "piscina";
import { Failure, type FailureKind, type FailureOptions } from "./failure.ts";
import { packagePath } from "./package-path.ts";

/** CPU-heavy work. Input, output and progress are structured-cloned. List each task in `server/threads.ts`. */
export interface ThreadTask<Input, Output, Progress = never> {
  name: string;
  run(input: Input, report: (progress: Progress) => void): Output | Promise<Output>;
}

export interface ThreadCall {
  name: string;
  input: unknown;
  port: MessagePort;
}

/** A `Failure` is sent as data, since cloning an error drops its class and fields. */
type ThreadReply = { output: unknown } | { kind: FailureKind; message: string; options: FailureOptions };

export const threadCount: number = Math.max(2, availableParallelism() - 1);

let pool: Promise<Piscina> | undefined;

async function createPool(): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  const isBundled = !import.meta.url.endsWith(".ts");
  return new Piscina({
    filename: isBundled
      ? fileURLToPath(new URL("thread.js", import.meta.url))
      : packagePath("scripts/thread-from-source.mjs"),
    minThreads: 0,
    maxThreads: threadCount,
    idleTimeout: 60_000,
    execArgv: [],
    // Below 2 GB, V8 lets a heap grow to twice its live size between collections, rather than four times.
    resourceLimits: { maxOldGenerationSizeMb: 2_000 },
    // A worker that waits on atomics stops its event loop, so its progress port would never close.
    atomics: "disabled",
    // Where the system allows it, requests go first when cores are short.
    niceIncrement: 10,
  });
}

/** Runs a task on a worker thread. Aborting `signal` ends the thread. */
export async function runInThread<Input, Output, Progress>(
  task: ThreadTask<Input, Output, Progress>,
  input: Input,
  options: { signal?: AbortSignal; onProgress?: (progress: Progress) => void } = {},
): Promise<Output> {
  pool ??= createPool();
  const { port1, port2 } = new MessageChannel();
  const drained = new Promise((resolve) => port1.once("close", resolve));
  port1.on("message", (progress: Progress) => options.onProgress?.(progress));
  try {
    const call: ThreadCall = { name: task.name, input, port: port2 };
    const reply: ThreadReply = await (await pool).run(call, { signal: options.signal, transferList: [port2] as never });
    await drained;
    if ("output" in reply) return reply.output as Output;
    throw new Failure(reply.kind, reply.message, reply.options);
  } finally {
    port1.close();
  }
}

/** The worker thread's side of `runInThread`. */
export async function answerCall(task: ThreadTask<never, unknown, unknown>, call: ThreadCall): Promise<ThreadReply> {
  try {
    return { output: await task.run(call.input as never, (progress) => call.port.postMessage(progress)) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const { kind, message, code, reason, details, issues, headers } = error;
    return { kind, message, options: { code, reason, details, issues, headers } };
  } finally {
    call.port.close();
  }
}
