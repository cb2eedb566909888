// What the server makes of where a request comes from, and of credentials in the wrong place.
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { bridgeHttp } from "../../server/cli/mcp-bridge.ts";
import { createOriginCheck } from "../../server/http/guards/origin.ts";
import { createMask } from "../../server/http/guards/secrets.ts";
import { createLog } from "../../server/runtime/log.ts";
import { tenant } from "../apis/gateway/agent.ts";
import { adminToken, ok, useServer } from "../support/server.ts";

const lines: string[] = [];
const server = useServer({
  settings: { TRADEFLOOR_CORS_ORIGINS: "https://app.example" },
  log: createLog("info", { write: (line) => void lines.push(line) }),
});

/** `fetch` does not let a caller set `Host`. */
function send(url: string, headers: Record<string, string>, method = "GET") {
  return new Promise<{ status?: number; text: string }>((resolve, reject) => {
    const sent = request(url, { method, headers }, async (reply) =>
      resolve({ status: reply.statusCode, text: await text(reply) }),
    );
    sent.on("error", reject).end();
  });
}

it.each(apis.map(({ name }) => name))("%s refuses a page of another origin, on any route", async (name) => {
  const { method, path } = server.running.apis.get(name)!.operations[0];
  for (const route of [path, "/mcp"]) {
    const reply = await send(`${server.url}/${name}${route}`, { origin: "https://other.example" }, method);
    expect(reply).toEqual({ status: 403, text: expect.stringContaining("TRADEFLOOR_CORS_ORIGINS") });
  }
});

it("serves its own pages, listed origins and callers that are no browser, but not a rebound name", async () => {
  const { port } = new URL(server.url);
  const statusOf = async (headers) => (await send(`${server.url}/platform/v1/health`, headers)).status;
  const served = [
    {},
    { host: "other.example" },
    { origin: server.url },
    { origin: `http://localhost:${port}` },
    { origin: "https://app.example" },
  ];
  const refused = [
    { origin: "null" },
    { origin: "http://localhost:1" },
    { origin: `http://other.example:${port}`, host: `other.example:${port}` },
  ];
  expect(await Promise.all([...served, ...refused].map(statusOf))).toEqual([200, 200, 200, 200, 200, 403, 403, 403]);
});

it("takes its public name for its own when it listens beyond loopback, or behind a trusted proxy", () => {
  const asking = (origin: string): any => ({ headers: { origin }, host: "floor.example", socket: { localPort: 8080 } });
  for (const check of [
    createOriginCheck("0.0.0.0", {}),
    createOriginCheck("127.0.0.1", { TRADEFLOOR_TRUSTED_PROXIES: "loopback" }),
  ])
    expect([check(asking("https://floor.example")), check(asking("https://other.example"))?.status]).toEqual([
      undefined,
      403,
    ]);
});

it("has the MCP bridge refuse another origin too", async () => {
  const bridge = await bridgeHttp(
    { url: new URL(`${server.url}/journal/mcp`), key: "k" },
    "streamable-http",
    "127.0.0.1",
    0,
  );
  onTestFinished(() => bridge.close(0));
  expect((await send(`${bridge.url}/mcp`, { origin: "http://other.example" }, "POST")).status).toBe(403);
});

it("puts no odd Host into the links that it writes", async () => {
  const reply = await send(`${server.url}/decisions/api/v1/skill/latest`, { host: "x;$(id)" });
  expect(reply.text).toContain(server.url);
  expect(reply.text).not.toContain("$(id)");
});

it("keeps no credential that was sent in a path, a field's name or an Idempotency-Key", async () => {
  const user = await server.createUser();
  const secrets = [...Object.values(user.keys), user.session_token, adminToken];
  const headers = { authorization: `Bearer ${user.keys.journal}` };
  for (const secret of secrets) {
    await fetch(`${server.url}/journal/api/v1/trades/${secret}?${secret}=1`, { headers });
    // No Idempotency-Key of this API may hold a dot.
    if (secret === user.session_token) continue;
    const post = () =>
      fetch(`${server.url}/journal/api/v1/accounts`, {
        method: "POST",
        headers: { ...headers, "idempotency-key": secret },
        body: JSON.stringify({ name: `Account ${secrets.indexOf(secret)}` }),
      });
    expect([(await post()).status, (await post()).status]).toEqual([201, 201]);
  }
  const { requests } = await ok(
    user.platform.GET("/v1/users/{userId}/requests", { params: { path: { userId: "me" } } }),
  );
  const stored = await server.runtime.db.selectFrom("idempotent_replies").select("key").execute();
  const kept = JSON.stringify([requests, stored, lines]);
  expect(kept).toContain(`/trades/${user.keys.gateway.slice(0, 17)}***`);
  expect(
    createMask(server.running.apis.values(), adminToken)(`${"a".repeat(60)} eyJ12345678.eyJ${user.keys.brokerage}.sig`),
  ).toBe(`${"a".repeat(60)} eyJ12345678.***`);
  expect(secrets.filter((secret) => kept.includes(secret.slice(-15)))).toEqual([]);
});

it("keeps no webhook URL of a gateway strategy, whatever its field is called", async () => {
  const me = await tenant(server);
  const notification_config = { channels: ["discord"], targets: { discord: "https://chat.example/hooks/1/abc" } };
  const { strategy_id } = await me.post("/strategies", { strategy_name: "Hook", notification_config });
  expect((await me.get(`/strategies/${strategy_id}`)).notification_config).toEqual({
    channels: ["discord"],
    targets: { discord: "***" },
  });
});
