import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { createPlatformClient } from "../../../generated/platform/client.ts";
import { listTables } from "../../../server/runtime/backup/tables.ts";
import { HOUR_MS } from "../../../server/trading/bars.ts";
import { Walker, walkable } from "../../contract/walker.ts";
import { ok, type TestUser, useServer } from "../../support/server.ts";
import { btc, tenant } from "../gateway/agent.ts";
import { at, researcher } from "../research/researcher.ts";

const settings: Record<string, string> = { ...walkable.settings };
const server = useServer({ ...walkable, settings });
const password = "a-long-passphrase";

const holding = (token?: string) => createPlatformClient({ baseUrl: `${server.url}/platform`, token, retries: 0 });
const statusOf = async (token: string) =>
  (await holding(token).GET("/v1/users/{userId}", at({ userId: "me" }))).response.status;
const logIn = ({ email }: TestUser, given = password) =>
  holding().POST("/v1/login", { body: { email, password: given } });
const change = (userId: string, body: object, client = server.admin) =>
  client.PATCH("/v1/users/{userId}", { ...at({ userId }), body });
const running = async (userId: string) =>
  (await ok(server.admin.GET("/v1/users/{userId}/strategies", at({ userId })))).strategies;
const journalStatus = async ({ keys }: TestUser) =>
  (await fetch(`${server.url}/journal/api/v1/accounts`, { headers: { authorization: `Bearer ${keys.journal}` } }))
    .status;
const post = (path: string, body: object) =>
  fetch(server.url + path, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

function withSetting(name: string, value: string) {
  settings[name] = value;
  onTestFinished(() => void delete settings[name]);
}

/** Minutes of work. */
const longSweep = {
  base: {
    ...btc,
    timeframe: "5m",
    startDate: "2025-01-01",
    endDate: "2025-11-30",
    indicatorCode: "df['buy'] = close > close.rolling(params.get('n', 5)).median()\ndf['sell'] = close < open",
  },
  parameterSpace: { "indicator_params.n": { min: 1, max: 4000, step: 1 } },
  evolution: { maxVariants: 4000 },
};

describe("login tokens", () => {
  it("a new password ends every token but the one that set it", async () => {
    const user = await server.createUser({ password });
    const [stolen, own] = [user.session_token, (await ok(logIn(user))).session_token];
    await ok(change("me", { password: `${password}-2` }, holding(own)));
    expect([await statusOf(stolen), await statusOf(own)]).toEqual([401, 200]);
    await ok(change(user.id, { password }));
    const fresh = (await ok(logIn(user))).session_token;
    expect([await statusOf(own), await statusOf(fresh), await journalStatus(user)]).toEqual([401, 200, 200]);
  });

  it("logging out ends that token alone, however its signature is spelt", async () => {
    const user = await server.createUser();
    const { session_token: other } = await ok(
      server.admin.POST("/v1/users/{userId}/sessions", at({ userId: user.id })),
    );
    await ok(user.platform.POST("/v1/logout"));
    const tokens = [user.session_token, `${user.session_token}=`, other];
    expect(await Promise.all(tokens.map(statusOf))).toEqual([401, 401, 200]);
  });
});

describe("a user with work in every API", () => {
  const walk = async (user: TestUser) => {
    const walkers = Object.keys(user.keys).map((api) => new Walker(api, server.url, user));
    for (const walker of walkers) await walker.furnish();
    return Object.fromEntries(walkers.map((walker) => [walker.api, walker]));
  };
  let user: TestUser;

  it("has strategies that the operator sees and stops, one by one or by disabling them", async () => {
    user = await server.createUser({ password });
    const { gateway, signals, autotrade } = await walk(user);
    await gateway.call("updateStrategy", { body: { status: "running" } });
    await signals.call("createStrategy", { body: { status: "paper" } });
    await autotrade.call("updateSettings", { body: { isActive: true } });
    await server.advance(HOUR_MS / 4);
    const before = await running(user.id);
    expect([...new Set(before.map(({ api }) => api))].sort()).toEqual(["autotrade", "gateway", "research", "signals"]);

    const [{ api, id: strategyId }] = before;
    const stop = () =>
      server.admin.POST(
        "/v1/users/{userId}/strategies/{api}/{strategyId}/stop",
        at({ userId: user.id, api, strategyId }),
      );
    expect([(await stop()).response.status, (await stop()).response.status]).toEqual([204, 404]);
    expect(await running(user.id)).toEqual(before.slice(1));

    expect((await change("me", { disabled: false }, user.platform)).response.status).toBe(403);
    expect((await ok(change(user.id, { disabled: true }))).disabled).toBe(true);
    expect(await running(user.id)).toEqual([]);
    const open = server.runtime.db.selectFrom("paper_runs").select("id").where("user_id", "=", user.id);
    expect(await open.where("stopped_at", "is", null).execute()).toEqual([]);
    const access = async () => [
      await journalStatus(user),
      await statusOf(user.session_token),
      (await logIn(user)).response.status,
    ];
    expect(await access()).toEqual([401, 401, 401]);
    await ok(change(user.id, { disabled: false }));
    expect([await access(), await running(user.id)]).toEqual([[200, 200, 200], []]);
  });

  it("is deleted from every table but the ledger, and from the shared counts", async () => {
    const { db } = server.runtime;
    await new Walker("signals", server.url, user).call("createStrategy", { body: { status: "paper" } });
    await server.settle();
    await ok(server.admin.DELETE("/v1/users/{userId}", at({ userId: user.id })));
    const traces = [];
    for (const { name } of (await listTables(db)).filter((table) => !table.name.startsWith("ledger_"))) {
      const { rows } =
        await sql`select from ${sql.raw(name)} whole where whole::text ~ ${`${user.id}|${user.workspace_id}`}`.execute(
          db,
        );
      if (rows.length > 0) traces.push(name);
    }
    expect(traces).toEqual([]);
    expect((await sql`select from decision_counts where at_least[1] <> 0`.execute(db)).rows).toEqual([]);
    expect([await journalStatus(user), await statusOf(user.session_token)]).toEqual([401, 401]);
    await server.advance(48 * HOUR_MS);
    await server.createUser({ email: user.email });
  });
});

it("a revoked key's stream is cut, and disabling its user cancels the job", async () => {
  const me = await tenant(server);
  const agent = await me.issue({ name: "agent", scopes: "R,B" });
  const { job_id } = await agent.post("/experiments/structured-tune", longSweep);
  const frames = agent.stream(job_id)[Symbol.asyncIterator]();
  await frames.next();
  await me.admin.send("DELETE", `/admin/tokens/${agent.issued.id}`);
  await expect(async () => {
    while (!(await frames.next()).done);
  }).rejects.toThrow();

  const jobs = async () => (await ok(server.admin.GET("/v1/users/{userId}/jobs", at({ userId: me.user.id })))).jobs;
  expect(await jobs()).toMatchObject([{ kind: "gateway.experiment", status: "running" }]);
  await ok(change(me.user.id, { disabled: true }));
  expect(await jobs()).toEqual([]);
});

it("TRADEFLOOR_SIGNUP=off closes every sign-up, and the operator can still make users", async () => {
  withSetting("TRADEFLOOR_SIGNUP", "off");
  for (const route of ["register", "quick-setup"])
    expect((await post(`/decisions/api/v1/auth/${route}`, { email: "new@example.com", password })).status).toBe(403);
  const walker = new Walker("autotrade", server.url, await server.createUser());
  expect(await walker.attempt("signup")).toMatchObject({ status: 403, text: expect.stringContaining("turned off") });
});

it("a workspace can take members by invitation alone", async () => {
  withSetting("TRADEFLOOR_RESEARCH_ADD_BY_EMAIL", "off");
  const [owner, guest, third] = [await researcher(server), await researcher(server), await researcher(server)];
  const workspace = at({ workspaceId: owner.workspace_id });
  for (const email of [guest.email, "nobody@example.com"]) {
    const { response } = await owner.signedIn.POST("/workspaces/{workspaceId}/members", {
      ...workspace,
      body: { email },
    });
    expect(response.status).toBe(403);
  }
  const invite = () =>
    ok(owner.signedIn.POST("/workspaces/{workspaceId}/invitations", { ...workspace, body: { role: "viewer" } }));
  const join = (user, { code }) => user.signedIn.POST("/workspaces/join", { body: { code } });
  const [first, late] = [await invite(), await invite()];
  expect(await ok(join(guest, first))).toMatchObject({ id: owner.workspace_id, role: "viewer" });
  expect((await join(third, first)).response.status).toBe(404);
  await server.advance(late.expiresAt);
  expect((await join(third, late)).response.status).toBe(404);
});

it("health is 503 while the database's disk is full", async () => {
  const { db } = server.runtime;
  await sql`create function no_room() returns trigger language plpgsql as 'begin raise disk_full; end';
    create trigger no_room before insert on disk_probe execute function no_room()`.execute(db);
  const health = async () => (await holding().GET("/v1/health")).error?.detail;
  expect(await health()).toContain("disk is full");
  await sql`drop trigger no_room on disk_probe`.execute(db);
  await expect.poll(health, { timeout: 30_000 }).toBeUndefined();
});
