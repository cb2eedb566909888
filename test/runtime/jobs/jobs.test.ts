import { once } from "node:events";
import { sql } from "kysely";
import { expect, it } from "vitest";
import { apis } from "../../../server/apis/index.ts";
import { Failure } from "../../../server/runtime/failure.ts";
import type { Job } from "../../../server/runtime/jobs/job.ts";
import { dropIdleQueues, enqueue } from "../../../server/runtime/jobs/queue.ts";
import { watchJob } from "../../../server/runtime/jobs/watch.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { notesApi } from "../../http/notes-api.ts";
import { ok, type TestUser, useServer } from "../../support/server.ts";

const settled: string[] = [];
const runs = new Map<string, number>();
const job: Job<string, string> = {
  kind: "test",
  lane: "heavy",
  async run(how, { jobId, progress, signal }) {
    const run = (runs.get(jobId) ?? 0) + 1;
    runs.set(jobId, run);
    for (const step of [1, 2]) progress({ step });
    if (how === "refuse") throw new Failure("invalid", "Too few bars.");
    if (how === "stumble" && run === 1) throw new Error("transient");
    if (how === "hang" && run === 1) await once(signal, "abort").then(() => signal.throwIfAborted());
    return "done";
  },
  settle: async (outcome, _, { jobId }) => void settled.push(`${jobId} ${outcome.status}`),
};

const server = useServer({ apis: [...apis, notesApi({ jobs: [job] })], log: createLog("silent") });
const queue = async (user: TestUser, how: string) =>
  (await server.transact((context) => enqueue(context, job, how, { userId: user.id }))).id;
const at = (jobId: string) => ({ params: { path: { userId: "me", jobId } } });
const read = (user: TestUser, id: string) => ok(user.platform.GET("/v1/users/{userId}/jobs/{jobId}", at(id)));
const cancel = (user: TestUser, id: string) => user.platform.POST("/v1/users/{userId}/jobs/{jobId}/cancel", at(id));
const running = (id: string) => expect.poll(() => runs.has(id), { timeout: 30_000 }).toBe(true);

it("streams progress in order, then the result", async () => {
  const id = await queue(await server.createUser(), "work");
  const updates = [];
  for await (const update of watchJob(server.runtime, id, {
    afterSeq: 0,
    idleMs: 60_000,
    signal: new AbortController().signal,
  })) {
    updates.push(update);
  }
  expect(updates).toMatchObject([
    { event: { seq: 1, data: { step: 1 } } },
    { event: { seq: 2 } },
    { job: { result: "done" } },
  ]);
});

it("fails at once on a Failure, and runs again after an unexpected error or a restart", async () => {
  const user = await server.createUser();
  const ids = [await queue(user, "refuse"), await queue(user, "stumble"), await queue(user, "hang")];
  await running(ids[2]);
  await server.restart();
  await server.settle();
  expect(await Promise.all(ids.map((id) => read(user, id)))).toMatchObject([
    { status: "failed", error: "Too few bars." },
    { status: "succeeded", progress: { step: 2 } },
    { status: "succeeded" },
  ]);
  expect(ids.map((id) => runs.get(id))).toEqual([1, 2, 2]);
});

it("runs another user's job past a stuck one, which only its owner can cancel", async () => {
  const [user, other] = [await server.createUser(), await server.createUser()];
  const [stuck, waiting] = [await queue(user, "hang"), await queue(user, "work")];
  await running(await queue(other, "work"));
  expect((await read(user, waiting)).status).toBe("queued");
  expect((await cancel(other, stuck)).response.status).toBe(404);
  expect((await ok(cancel(user, stuck))).status).toBe("cancelled");
  await server.settle();
  expect((await cancel(user, stuck)).response.status).toBe(409);
  expect(settled.filter((line) => line.startsWith(stuck))).toEqual([`${stuck} cancelled`]);
});

it("takes over a job that a dead worker still has locked", async () => {
  const user = await server.createUser();
  const { id } = await server.transact(async (context) => {
    const row = await enqueue(context, job, "work", { userId: user.id });
    await sql`update graphile_worker._private_jobs set locked_at = now(), locked_by = 'pool-dead'`.execute(context.db);
    return row;
  });
  await server.restart();
  await server.settle();
  expect((await read(user, id)).status).toBe("succeeded");
});

it("goes on with a user's jobs after a worker that was given up reports one of them late", async () => {
  const user = await server.createUser();
  const [first, second] = [await queue(user, "hang"), await queue(user, "work")];
  await running(first);
  await sql`delete from graphile_worker._private_jobs where payload ->> 'id' = ${first}`.execute(server.runtime.db);
  await ok(cancel(user, first));
  await running(second);
  await server.settle();
});

it("queues nothing when the transaction rolls back", async () => {
  const { id: userId } = await server.createUser();
  const failing = server.transact((context) =>
    enqueue(context, job, "work", { userId }).then(() => Promise.reject(new Error("no"))),
  );
  await expect(failing).rejects.toThrow("no");
  expect(await server.runtime.db.selectFrom("jobs").select("id").where("user_id", "=", userId).execute()).toEqual([]);
});

it("keeps a serial queue's order across a retry and a restart", async () => {
  const user = await server.createUser();
  const ids = [];
  for (const how of ["hang", "work", "stumble", "work"]) ids.push(await queue(user, how));
  await running(ids[0]);
  await server.restart();
  await server.settle();
  expect(settled.slice(-4)).toEqual(ids.map((id) => `${id} succeeded`));
});

it("drops the names of idle queues, but not one to which an open transaction is adding", async () => {
  const { db } = server.runtime;
  const user = await server.createUser();
  const names = async () =>
    (await sql<any>`select queue_name from graphile_worker._private_job_queues`.execute(db)).rows.map(
      (row) => row.queue_name,
    );
  await sql`insert into graphile_worker._private_job_queues (queue_name)
    select 'old:' || n from generate_series(1, 450) n union all select ${`heavy:${user.id}`}`.execute(db);
  const { id } = await server.transact(async (context) => {
    const row = await enqueue(context, job, "work", { userId: user.id });
    await expect.poll(() => dropIdleQueues(db).then(names), { timeout: 30_000 }).not.toContain("old:450");
    return row;
  });
  await running(id);
  await expect.poll(() => dropIdleQueues(db).then(names), { timeout: 30_000 }).toEqual([]);
});
