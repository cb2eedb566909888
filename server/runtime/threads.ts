import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { Piscina } from "piscina";
import { Failure, type FailureKind, type FailureOptions } from "./failure.ts";
import { packagePath } from "./package-path.ts";
import { type Places, Turns } from "./turns.ts";

/** CPU-heavy work. Input, output and progress are structured-cloned. A `threads.ts` lists each task. */
export interface ThreadTask<Input, Output, Progress = never> {
  name: string;
  run(input: Input, report: (progress: Progress) => void): Output | Promise<Output>;
}

/** Each task by its name. A thread loads only the tasks that it is given. */
export type ThreadTasks = Record<string, () => Promise<ThreadTask<never, unknown, unknown>>>;

/**
 * Each lane has threads of its own, so that short work never waits for long work: `job` is for heavy jobs, `request`
 * for operations with `x-heavy`, and `step` for a running strategy's bar and other work of a few seconds at most.
 */
export type ThreadLane = "job" | "request" | "step";

export interface ThreadOptions<Progress> {
  lane: ThreadLane;
  /** Whose turn it takes. Null for the operator. */
  userId: string | null;
  /** Aborting it ends the wait for a thread, or the thread. */
  signal?: AbortSignal;
  /** Wall time on the thread, the wait for one not counted. Default: the lane's. */
  timeLimitMs?: number;
  onProgress?: (progress: Progress) => void;
}

export interface ThreadCall {
  name: string;
  input: unknown;
  port: MessagePort;
}

/** A `Failure` is sent as data, since cloning an error drops its class and fields. */
type ThreadReply = { output: unknown } | { kind: FailureKind; message: string; options: FailureOptions };
type ThreadMessage<Progress> = "started" | { progress: Progress };

/** How many threads one job may use. */
export const THREAD_COUNT: number = Math.max(2, availableParallelism() - 1);

/** Every lane has more places than one user may take. */
export const THREAD_LANES: Record<ThreadLane, Places & { timeLimitMs: number }> = {
  job: { total: THREAD_COUNT + 1, perUser: THREAD_COUNT, timeLimitMs: 900_000 },
  request: { total: Math.min(4, THREAD_COUNT), perUser: 1, timeLimitMs: 120_000 },
  step: { total: Math.min(4, THREAD_COUNT + 1), perUser: 1, timeLimitMs: 60_000 },
};

/** Below 2 GB, V8 lets a heap grow to twice its live size between collections, rather than four times. */
const DEFAULT_HEAP_MB = 2_000;

const turns: Record<ThreadLane, Turns> = {
  job: new Turns(THREAD_LANES.job),
  request: new Turns(THREAD_LANES.request),
  step: new Turns(THREAD_LANES.step),
};

let pool: Promise<Piscina> | undefined;

function heapLimitMb(): number {
  return Number(process.env.TRADEFLOOR_THREAD_MEMORY_MB) || DEFAULT_HEAP_MB;
}

async function createPool(): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  const isBundled = !import.meta.url.endsWith(".ts");
  return new Piscina({
    filename: isBundled
      ? fileURLToPath(new URL("thread.js", import.meta.url))
      : packagePath("scripts/thread-from-source.mjs"),
    minThreads: 0,
    // Room for every place, so that no task waits in Piscina's own queue, which an aborted task can leave stranded.
    maxThreads: Object.values(THREAD_LANES).reduce((threads, { total }) => threads + total, 0),
    idleTimeout: 60_000,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: heapLimitMb() },
    // A worker that waits on atomics stops its event loop, so its progress port would never close.
    atomics: "disabled",
    // Where the system allows it, requests go first when cores are short.
    niceIncrement: 10,
  });
}

/** Ends every thread and what runs on it. The next task starts new ones. */
export async function closeThreads(): Promise<void> {
  const closing = pool;
  pool = undefined;
  await (await closing)?.destroy();
}

function overLimit(cause: "time_limit" | "memory_limit", limit: string): Failure {
  return new Failure("invalid", `The work was stopped at its limit of ${limit}. Ask for less at once.`, {
    details: { cause },
  });
}

async function callThread<Progress>(name: string, input: unknown, options: ThreadOptions<Progress>): Promise<unknown> {
  const { signal, timeLimitMs = THREAD_LANES[options.lane].timeLimitMs } = options;
  signal?.throwIfAborted();
  const ended = new AbortController();
  const end = (): void => ended.abort(signal?.reason);
  signal?.addEventListener("abort", end);
  let timeout: NodeJS.Timeout | undefined;
  const { port1, port2 } = new MessageChannel();
  const drained = new Promise((resolve) => port1.once("close", resolve));
  port1.on("message", (message: ThreadMessage<Progress>) => {
    if (message !== "started") return options.onProgress?.(message.progress);
    timeout = setTimeout(() => ended.abort(overLimit("time_limit", `${timeLimitMs / 1000} s`)), timeLimitMs).unref();
  });
  try {
    pool ??= createPool();
    const call: ThreadCall = { name, input, port: port2 };
    const reply: ThreadReply = await (await pool).run(call, { signal: ended.signal, transferList: [port2] as never });
    await drained;
    if ("output" in reply) return reply.output;
    throw new Failure(reply.kind, reply.message, reply.options);
  } catch (error) {
    ended.signal.throwIfAborted();
    const isOutOfMemory = (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
    throw isOutOfMemory ? overLimit("memory_limit", `${heapLimitMb()} MB of memory`) : error;
  } finally {
    clearTimeout(timeout);
    signal?.removeEventListener("abort", end);
    port1.close();
  }
}

/**
 * Runs a task on a worker thread, in the user's turn. Past its limit of time or memory it throws a `Failure` whose
 * `details.cause` is `time_limit` or `memory_limit`.
 */
export function runInThread<Input, Output, Progress>(
  task: ThreadTask<Input, Output, Progress>,
  input: Input,
  options: ThreadOptions<Progress>,
): Promise<Output> {
  const call = (): Promise<Output> => callThread(task.name, input, options) as Promise<Output>;
  return turns[options.lane].run(options.userId ?? "operator", call, options.signal);
}

export function hasFreeThread({ lane, userId }: ThreadOptions<never>): boolean {
  return turns[lane].isFreeFor(userId ?? "operator");
}

/** The worker thread's side of `runInThread`. */
export async function answerCall(task: ThreadTask<never, unknown, unknown>, call: ThreadCall): Promise<ThreadReply> {
  const send = (message: ThreadMessage<unknown>): void => call.port.postMessage(message);
  try {
    send("started");
    return { output: await task.run(call.input as never, (progress) => send({ progress })) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const { kind, message, code, reason, details, issues, headers } = error;
    return { kind, message, options: { code, reason, details, issues, headers } };
  } finally {
    call.port.close();
  }
}
