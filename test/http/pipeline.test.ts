import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { lock } from "../../server/runtime/database/connect.ts";
import { prune } from "../../server/runtime/housekeeping.ts";
import { issueKey, type NewKey, revokeKey } from "../../server/runtime/identity/keys.ts";
import { findUser } from "../../server/runtime/identity/users.ts";
import { createLog } from "../../server/runtime/log.ts";
import { type TestUser, useServer } from "../support/server.ts";
import { misbehaviours, notesApi } from "./notes-api.ts";

const notes = notesApi();
const lines: string[] = [];
const server = useServer({
  apis: [...apis, notes],
  ownPorts: { notes: 0 },
  clock: "2024-01-01T12:00:00Z",
  log: createLog("info", { write: (line) => lines.push(line) }),
  settings: { TRADEFLOOR_CORS_ORIGINS: "https://app.example.com" },
});

let user: TestUser;
beforeEach(async () => {
  user = await server.createUser();
});
afterEach(() => vi.useRealTimers());

async function call(path: string, body?: unknown, headers: Record<string, string> = {}, base = `${server.url}/notes`) {
  const response = await fetch(base + path, {
    method: body === undefined ? "GET" : "POST",
    headers: { authorization: `Bearer ${user.keys.notes}`, "content-type": "application/json", ...headers },
    body: typeof body === "object" ? JSON.stringify(body) : (body as string),
  });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

const stored = async () => (await call("/notes")).body;
const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
const newKey = (key: Partial<NewKey>) =>
  server.transact(async (context) =>
    issueKey(context, notes.keys!, (await findUser(context.db, user.id))!, { name: "k", ...key }),
  );

describe("a reply that breaks the contract", () => {
  it.each(misbehaviours)("%s: is logged, rolled back and answered with a 500", async (text) => {
    const reply = await call("/notes", { text }, { "idempotency-key": "once" });
    expect(reply.status).toBe(500);
    expect(JSON.stringify(reply.body)).not.toMatch(/secret|leak/);
    expect(lines.find((line) => line.includes(reply.headers.get("x-request-id")!))).toContain("request failed");
    expect(await stored()).toEqual([]);
    expect((await call("/notes", { text: "fine" }, { "idempotency-key": "once" })).status).toBe(201);
  });

  it("cuts an event stream off before the bad frame", async () => {
    const response = await fetch(`${server.url}/notes/notes/stream`, { headers: bearer(user.keys.notes) });
    let text = "";
    const read = async () => {
      for await (const chunk of response.body!) text += Buffer.from(chunk);
    };
    await expect(read()).rejects.toThrow();
    expect(text).not.toContain('"text":2');
    expect(lines.join("")).toContain("stream failed");
  });
});

describe.each(["the mount", "its own port"])("on %s", (place) => {
  const base = () => (place === "the mount" ? `${server.url}/notes` : server.running.ownUrls.notes);

  it("serves a good request, with or without a trailing slash", async () => {
    expect((await call("/notes/", { text: "hello" }, {}, base())).status).toBe(201);
    expect((await call("/notes?limit=", undefined, {}, base())).body).toEqual([{ text: "hello" }]);
  });

  it.each<[string, string, unknown, number, string]>([
    ["a wrong type", "/notes", { text: 1 }, 400, "text must be string"],
    ["a missing field", "/notes", "", 400, "text is required"],
    ["an unknown field", "/notes", { text: "", txet: 1 }, 400, "txet is not a known field"],
    ["an impossible date", "/notes", { text: "", due: "2026-02-31" }, 400, "due must match"],
    ["broken JSON", "/notes", '{"text":', 400, "not valid JSON"],
    ["NUL", "/notes", { text: "a\0" }, 400, "NUL"],
    ["half a surrogate pair", "/notes", { text: "\ud800" }, 400, "surrogate"],
    ["a __proto__ key", "/notes", '{"text":"","extra":{"__proto__":{}}}', 400, "__proto__"],
    ["deep nesting", "/notes", `{"text":"","extra":${"[".repeat(99)}${"]".repeat(99)}}`, 400, "nested"],
    ["an oversized body", "/notes", { text: "x".repeat(500_000) }, 413, "2000 bytes"],
    ["a bad parameter", "/notes?limit=0", undefined, 400, "limit must be >= 1"],
    ["an unknown parameter", "/notes?limt=1", undefined, 400, "limt"],
    ["a path that the contract lacks", "/Notes", { text: "" }, 404, "no route"],
    ["a method that the contract lacks", "/notes/stream", { text: "" }, 405, "GET"],
  ])("refuses %s in the API's envelope", async (_, path, body, status, problem) => {
    expect(await call(path, body, {}, base())).toMatchObject({
      status,
      body: { problem: expect.stringContaining(problem) },
    });
    expect(await stored()).toEqual([]);
  });
});

describe("keys", () => {
  it("refuses a missing, unknown, foreign, revoked or expired key", async () => {
    const revoked = await newKey({});
    await server.transact((context) => revokeKey(context, user.id, revoked.key.id));
    const expiring = await newKey({ expiresAt: new Date((await server.runtime.clock.now()).getTime() + 1000) });
    expect((await call("/notes", undefined, bearer(expiring.token))).status).toBe(200);
    await server.advance(1000);
    for (const token of ["", "note_unknown", user.keys.journal, user.session_token, revoked.token, expiring.token]) {
      expect((await call("/notes", undefined, bearer(token))).status).toBe(401);
    }
  });

  it("holds a key to its scopes, and a user to the limit of keys", async () => {
    const { token } = await newKey({ scopes: ["read"] });
    expect((await call("/notes", undefined, bearer(token))).status).toBe(200);
    expect((await call("/notes", { text: "" }, bearer(token))).status).toBe(403);
    const racing = await Promise.allSettled([newKey({}), newKey({}), newKey({})]);
    expect(racing.filter((result) => result.status === "fulfilled")).toHaveLength(1);
  });

  it("keeps keys out of the log and the database", async () => {
    await call(`/notes?key=${user.keys.notes}`);
    await server.runtime.requests.flush();
    const { rows } = await server.runtime.pool.query(
      "select k::text from api_keys k union all select r::text from request_log r",
    );
    expect(JSON.stringify(rows) + lines.join("")).not.toContain(user.keys.notes);
  });
});

describe("rate limits", () => {
  it("slides by wall time, counts racing requests exactly, and resets the day on the clock", async () => {
    user = await server.createUser({ plan: "free" });
    const statuses = async (count: number) =>
      (await Promise.all(Array.from({ length: count }, () => call("/notes")))).map((reply) => reply.status).sort();
    vi.useFakeTimers({ toFake: ["Date"] });
    expect((await call("/notes")).headers.get("x-ratelimit-remaining")).toBe("2");
    vi.setSystemTime(Date.now() + 20_000);
    expect(await statuses(5)).toEqual([200, 200, 429, 429, 429]);
    expect((await call("/notes")).headers.get("retry-after")).toBe("40");
    vi.setSystemTime(Date.now() + 40_000);
    expect(await statuses(2)).toEqual([200, 429]);
    vi.setSystemTime(Date.now() + 61_000);
    expect(await statuses(2)).toEqual([200, 429]);
    expect((await call("/notes")).body.problem).toContain("(day)");
    await server.advance("2024-01-02T00:00:00Z");
    expect(await statuses(1)).toEqual([200]);
  });
});

describe("idempotency", () => {
  const key = { "idempotency-key": "k1" };

  it("runs racing twins once, whatever the order of their fields", async () => {
    const bodies = [
      { text: "a", extra: 1 },
      { extra: 1, text: "a" },
    ];
    const replies = await Promise.all(Array.from({ length: 30 }, (_, at) => call("/notes", bodies[at % 2], key)));
    expect(new Set(replies.map((reply) => reply.status))).toEqual(new Set([201]));
    expect(await stored()).toHaveLength(1);
  });

  it("refuses another body, is separate for each user, and forgets after 24 hours", async () => {
    await call("/notes", { text: "a" }, key);
    expect((await call("/notes", { text: "b" }, key)).status).toBe(409);
    const other = await server.createUser();
    expect((await call("/notes", { text: "b" }, { ...key, ...bearer(other.keys.notes) })).status).toBe(201);
    await server.advance(24 * 3_600_000);
    expect((await call("/notes", { text: "b" }, key)).status).toBe(201);
  });
});

it("serves others while one user has more writes stuck than there are connections", async () => {
  const other = await server.createUser();
  let stuck: ReturnType<typeof call>[] = [];
  await server.transact(async ({ db }) => {
    await lock(db, `idempotency:notes:${user.id}:held`);
    stuck = Array.from({ length: 40 }, () => call("/notes", { text: "a" }, { "idempotency-key": "held" }));
    const waiting = "select from pg_stat_activity where wait_event = 'advisory' and datname = current_database()";
    await expect.poll(async () => (await server.runtime.pool.query(waiting)).rowCount, { timeout: 20_000 }).toBe(4);
    expect((await call("/notes", { text: "b" }, bearer(other.keys.notes))).status).toBe(201);
    expect(await stored()).toEqual([]);
  });
  expect(new Set((await Promise.all(stuck)).map((reply) => reply.status))).toEqual(new Set([201]));
});

it("prunes records that have done their work, and no others", async () => {
  const counts = async () =>
    (
      await server.runtime.pool.query(
        "select (select count(*) from idempotent_replies) as replies, (select count(*) from request_log) as requests",
      )
    ).rows[0];
  await server.runtime.requests.flush();
  await server.advance(31 * 86_400_000);
  await call("/notes", { text: "new" }, { "idempotency-key": "new" });
  await server.runtime.requests.flush();
  expect((await counts()).requests).toBeGreaterThan(1);
  await prune(server.runtime);
  expect(await counts()).toEqual({ replies: 1, requests: 1 });
});

describe("X-Forwarded-For", () => {
  const behindProxy = useServer({ settings: { TRADEFLOOR_TRUSTED_PROXIES: "loopback" } });

  it("names the caller only if the proxy is trusted", async () => {
    const subjects = [];
    for (const { url, runtime } of [server, behindProxy]) {
      await fetch(`${url}/platform/v1/login`, { method: "POST", headers: { "x-forwarded-for": "192.0.2.7" } });
      subjects.push(
        ...(await runtime.pool.query("select window_key from rate_slots where window_key like '%:login:%'")).rows,
      );
    }
    expect(subjects.map(({ window_key }) => window_key.split(":").at(-1))).toEqual(["127.0.0.1", "192.0.2.7"]);
  });
});

it("allows only the operator's origins", async () => {
  const allowed = async (origin: string) =>
    (await call("/notes", undefined, { origin })).headers.get("access-control-allow-origin");
  expect(await allowed("https://app.example.com")).toBe("https://app.example.com");
  expect(await allowed("https://other.example.com")).toBeNull();
});
