// Each release that changes the storage leaves a backup in released/, with what the APIs read from it.
// `FREEZE=1 npm test -- released` records today's.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { apis } from "../../../server/apis/index.ts";
import { restoreBackup } from "../../../server/runtime/backup/restore.ts";
import { writeBackup } from "../../../server/runtime/backup/write.ts";
import { knownMigrations, migrationPath } from "../../../server/runtime/database/migrate.ts";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { Walker, walkable } from "../../contract/walker.ts";
import { createDatabase } from "../../support/database.ts";
import { ok, TestServer } from "../../support/server.ts";

const folder = packagePath("test/runtime/database/released");
const DAY_MS = 86_400_000;
const growsWithReading = /^(journal getUsage|platform listRequests|gateway .*Audit)/;

const hashOf = (name: string) =>
  createHash("sha256")
    .update(readFileSync(migrationPath(name), "utf8").replaceAll("\r", ""))
    .digest("hex");

async function started(options: object) {
  const server = await new TestServer(options).start();
  onTestFinished(() => server.stop());
  return server;
}

/** Without the setting that allows private addresses, so it calls none of the recorded webhooks. */
async function restored(name: string) {
  const { url } = await createDatabase({ empty: true });
  await restoreBackup(url, `${folder}/${name}.backup.gz`);
  return started({ databaseUrl: url });
}

/** Sends recorded calls as this user. Login tokens expire, so it takes a new one. */
async function replay(server: TestServer, { id, keys }: any, reads: any[]) {
  const session = await ok(server.admin.POST("/v1/users/{userId}/sessions", { params: { path: { userId: id } } }));
  const bodies = [];
  for (const { api, operationId, params, query } of reads) {
    const walker = new Walker(api, server.url, { id, keys, ...session } as never);
    const operation = walker.operations.find((candidate) => candidate.id === operationId)!;
    const { body, text } = await walker.send(operation, { params, query, headers: walker.credentialFor(operation) });
    bodies.push(body ?? text);
  }
  return bodies;
}

/** What two replies share. Request ids, ports and wall times fall away. */
function shared(one: any, other: any): any {
  if (Array.isArray(one))
    return one.length === other?.length ? one.map((item, at) => shared(item, other[at])) : undefined;
  if (typeof one !== "object" || one === null) return one === other ? one : undefined;
  return Object.fromEntries(Object.keys(one).map((name) => [name, shared(one[name], other?.[name])]));
}

async function record() {
  const names = knownMigrations();
  // The core's last number, and how many migrations the APIs have of their own.
  const core = names.filter((migration) => !migration.includes("/"));
  const name = `${core.at(-1)!.slice(0, 4)}-${names.length - core.length}`;
  const server = await started(walkable);
  const [user, stranger] = [await server.createUser(), await server.createUser()];
  const walkers = apis.map((api) => new Walker(api.name, server.url, user));
  for (const walker of walkers) await walker.furnish();
  await server.settle();
  await server.advance(DAY_MS);
  await server.settle();

  const calls = [];
  for (const walker of walkers) {
    for (const operation of walker.operations.filter(
      ({ method, id }) => method === "GET" && !growsWithReading.test(`${walker.api} ${id}`),
    )) {
      const call = await walker.example(operation, await walker.ready(operation));
      // The example's filters would hide most rows.
      if ((await walker.send(operation, { ...call, query: {} })).status === 200) call.query = {};
      else if ((await walker.send(operation, call)).status !== 200) continue;
      calls.push({ api: walker.api, operationId: operation.id, params: call.params, query: call.query });
    }
  }
  await server.settle();
  const [before, others] = [await replay(server, user, calls), await replay(server, stranger, calls)];
  await writeBackup(server.options.databaseUrl!, `${folder}/${name}.backup.gz`);
  const after = await replay(await restored(name), user, calls);
  const reads = calls
    .map((call, at) => ({ ...call, body: shared(before[at], after[at]) }))
    // What a stranger reads too is a catalogue, not the user's data.
    .filter(({ body }, at) => body && JSON.stringify(shared(body, others[at])) !== JSON.stringify(body));
  const hashes = Object.fromEntries(names.map((migration) => [migration, hashOf(migration)]));
  const release = { hashes, user: { id: user.id, keys: user.keys }, reads };
  writeFileSync(`${folder}/${name}.reads.gz`, gzipSync(JSON.stringify(release)));
  expect(new Set(reads.map(({ api }) => api)).size).toBe(apis.length);
}

if (process.env.FREEZE) it("records today's storage", record);

/** Recorded replies that were wrong, as they read now. `docs/upgrading.md` lists each. */
function corrected(name: string, value: any) {
  if (name === "evaluationStatus" && value === "satisfied") return "evaluated";
  if (name === "summaryJson" && value?.profitFactor === null && value.winRate > 0)
    return { ...value, profitFactor: 999 };
  if (name === "runContext" && value.range === null) return { ...value, range: value.resolvedRange };
  return value;
}

const releases = readdirSync(folder).flatMap((file) => /^([\d-]+)\.reads/.exec(file)?.[1] ?? []);

describe.each(releases)("data stored with the migrations up to %s", (name) => {
  const { hashes, user, reads } = JSON.parse(
    gunzipSync(readFileSync(`${folder}/${name}.reads.gz`)).toString(),
    corrected,
  );

  it("finds those migrations unchanged", () => {
    expect(Object.keys(hashes).map((migration) => [migration, hashOf(migration)])).toEqual(Object.entries(hashes));
  });

  it("reads as it did, and its timers run on", async () => {
    const server = await restored(name);
    const bodies = await replay(server, user, reads);
    reads.forEach(({ api, operationId, body }: any, at: number) => {
      expect.soft({ body: bodies[at] }, `${api} ${operationId}`).toMatchObject({ body });
    });
    const { timers_fired, timers_deferred } = await server.advance(DAY_MS / 24);
    expect([timers_fired > 0, timers_deferred]).toEqual([true, 0]);

    // Its user can get a key for an API that came later, and read with it.
    const path = { userId: user.id };
    for (const { name: api } of apis.filter(({ name, keys }) => keys && !user.keys[name])) {
      const body = { api, name: "new" } as never;
      const { token } = await ok(server.admin.POST("/v1/users/{userId}/keys", { params: { path }, body }));
      const walker = new Walker(api, server.url, { id: user.id, keys: { [api]: token } } as never);
      const reads = walker.operations.filter(
        ({ method, parameters }) => method === "GET" && !parameters.some(({ required }) => required),
      );
      expect(reads).not.toEqual([]);
      for (const read of reads) {
        const { status } = await walker.send(read, { ...(await walker.example(read)), query: {} });
        expect(status, `${api} ${read.id}`).toBe(200);
      }
    }
  });
});
