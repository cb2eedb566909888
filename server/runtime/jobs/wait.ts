import { setTimeout as pause } from "node:timers/promises";
import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import { prepared } from "../database/prepared.ts";
import type { Lane } from "./job.ts";

const TIMEOUT_MS = 30_000;
/** An outbound job that takes longer than this is slow. */
const PROMPT_MS = 500;
/** For how long one jump waits, in all, on the slow jobs of one serial queue. */
const SLOW_ALLOWANCE_MS = 5_000;

/** The first unfinished job of a queue, and the `seq` of that queue's last. */
interface Head {
  id: string;
  kind: string;
  /** Null for light jobs, which count as one queue. */
  queue: string | null;
  last: number;
}

/**
 * How one jump of a simulated clock waits for jobs. A server that times out, or keeps answering slowly, would hold the
 * clock for everybody, so the jump stops waiting for that queue. Its jobs still run.
 */
export class JobWait {
  readonly #runtime: Runtime;
  readonly #slowMs: Map<string, number> = new Map();

  readonly #lanes: readonly Lane[];

  /** In a seeded world a backtest must end at the same simulated time in every run, so heavy jobs count too. */
  constructor(
    runtime: Runtime,
    lanes: readonly Lane[] = ["light", "outbound", ...(runtime.seed === null ? [] : ["heavy" as const])],
  ) {
    this.#runtime = runtime;
    this.#lanes = lanes;
  }

  /** Waits, for 30 s at most, until the jobs of its lanes that were queued so far have ended. */
  async wait(): Promise<void> {
    const { gate } = this.#runtime;
    const deadline = performance.now() + TIMEOUT_MS;
    const firstSeenMs = new Map<string, number>();
    let heads = await this.#heads(Number.MAX_SAFE_INTEGER);
    const newest = Math.max(...heads.map(({ last }) => last));
    for (
      let pauseMs = 2;
      heads.length > 0 && performance.now() < deadline && !gate.isClosed;
      pauseMs = Math.min(pauseMs * 1.5, 100)
    ) {
      const startMs = performance.now();
      await pause(pauseMs);
      const outbound = heads.filter(({ queue }) => queue !== null);
      for (const { id, queue } of outbound) {
        if (!firstSeenMs.has(id)) firstSeenMs.set(id, startMs);
        if (startMs - Number(firstSeenMs.get(id)) > PROMPT_MS) this.#charge(queue, pauseMs);
      }
      heads = await this.#heads(newest);
      const ended = outbound.filter(({ id }) => !heads.some((head) => head.id === id));
      for (const head of ended) if (await this.#hasTimedOut(head)) this.#charge(head.queue, Infinity);
      heads = heads.filter(({ queue }) => !this.#givenUp().includes(String(queue)));
    }
  }

  #charge(queue: string | null, ms: number): void {
    if (queue) this.#slowMs.set(queue, (this.#slowMs.get(queue) ?? 0) + ms);
  }

  #givenUp(): string[] {
    return [...this.#slowMs].filter(([, ms]) => ms > SLOW_ALLOWANCE_MS).map(([queue]) => queue);
  }

  async #heads(newest: number): Promise<Head[]> {
    const { rows } =
      await prepared<Head>(sql`select distinct on (queue) id, kind, queue, max(seq) over (partition by queue) as last
      from (select id, kind, seq, case when lane = 'outbound' then coalesce(serial, kind) end as queue from jobs
        where lane = any(${this.#lanes}) and status in ('queued', 'running') and seq <= ${newest}) unfinished
      where queue is null or queue <> all(${this.#givenUp()}::text[]) order by queue, seq`).execute(this.#runtime.db);
    return rows;
  }

  async #hasTimedOut({ id, kind }: Head): Promise<boolean> {
    const { db, jobs } = this.#runtime;
    const row = await db.selectFrom("jobs").select("result").where("id", "=", id).executeTakeFirst();
    return Boolean(row?.result && jobs.get(kind)?.hasTimedOut?.(row.result));
  }
}
