// One story through every API, told to two servers.
import { sql } from "kysely";
import { expect, onTestFinished, test, vi } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { Walker, walkable } from "../contract/walker.ts";
import { TestServer } from "../support/server.ts";
import { startAgain } from "../support/unique.ts";
import { newTrader, stageOn } from "./stage.ts";

const SECRETS = /^(.*token|.*api_?key|key|keys|.*secret|.*prefix|tokenPreview|key_hint)$/i;
/** The process's own figures, and a reply that is a secret. */
const UNREPEATABLE = ["getMetrics", "createInvitation", "createLoginLink"];
const DURATIONS = /duration_?ms|elapsed|execution_time|uptime/i;
const walked = apis.filter(({ name }) => process.env.SOAK || ["brokerage", "gateway", "autotrade"].includes(name));

function comparable(text) {
  try {
    // A login token's expiry is on wall time, like the token.
    const hasLogin = /"(session_)?token":"eyJ/.test(text);
    const isLeftOut = (name) => SECRETS.test(name) || DURATIONS.test(name) || (hasLogin && name === "expires_at");
    // The link to a report is its secret.
    return JSON.parse(text.replace(/\/view\/[\w-]+/g, "/view"), (name, value) => (isLeftOut(name) ? undefined : value));
  } catch {
    return text;
  }
}

async function story(options) {
  startAgain();
  const server = await new TestServer({ ...walkable, seed: 7, ...options }).start();
  const replies = [];
  const send = Walker.prototype.send;
  const spy = vi.spyOn(Walker.prototype, "send").mockImplementation(async function (operation, call) {
    const reply = await send.call(this, operation, call);
    // How far a long job has got is a matter of wall time.
    if (operation.method !== "GET") await server.settle();
    if (!UNREPEATABLE.includes(operation.id))
      replies.push([`${this.api} ${operation.id}`, reply.status, comparable(reply.text)]);
    return reply;
  });
  try {
    const user = await server.createUser({ email: "story@example.com" });
    const walkers = walked.map(({ name }) => new Walker(name, server.url, user));
    for (const walker of walkers) await walker.furnish();
    await stageOn(server).add({ market: "Crypto", symbol: "SOL", kind: "move", percent: -30, minutes: 60 });
    await server.advance((process.env.SOAK ? 72 : 2) * 3_600_000);
    for (const walker of walkers)
      for (const { id, method } of walker.operations) if (method === "GET") await walker.attempt(id, { isReady: true });
    return { replies, port: server.options.port };
  } finally {
    spy.mockRestore();
    await server.stop();
  }
}

test("with one seed, a sequential client gets the same replies", async () => {
  const first = await story({});
  const second = await story({ port: first.port });
  expect(first.replies.filter(([, status]) => status < 300).length).toBeGreaterThan(50 * walked.length);
  for (const [index, reply] of first.replies.entries()) expect.soft(second.replies[index], reply[0]).toEqual(reply);
}, 240_000);

test("the seed belongs to the data, and secrets stay random", async () => {
  const servers = await Promise.all([7, 7, 8].map((seed) => new TestServer({ ...walkable, seed }).start()));
  onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
  const [one, twin, other] = await Promise.all(servers.map((server) => newTrader(server)));
  expect([twin.id === one.id, other.id === one.id, twin.keys.gateway === one.keys.gateway]).toEqual([
    true,
    false,
    false,
  ]);

  await servers[0].restart({ seed: undefined });
  expect(await one.order()).toEqual(await twin.order());
  const { databaseUrl } = servers[2].options;
  await expect(new TestServer({ databaseUrl, seed: 9 }).start()).rejects.toThrow("made with the seed 8");

  const { rows } = await sql`select table_name, column_name from information_schema.columns
    where table_schema = current_schema() and column_default like '%random%' and column_name not like '%token'`.execute(
    servers[0].runtime.db,
  );
  expect(rows).toEqual([]);
});
