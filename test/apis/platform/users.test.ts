import { describe, expect, it } from "vitest";
import { createPlatformClient } from "../../../generated/platform/client.ts";
import { ok, useServer } from "../../support/server.ts";

const server = useServer();
const anonymous = () => createPlatformClient({ baseUrl: `${server.url}/platform` });
const path = (userId: string) => ({ params: { path: { userId } } });

describe("users", () => {
  it("logs in with the password, whatever the email's case", async () => {
    const user = await server.createUser({ email: "Login@example.com", password: "a-long-passphrase" });
    const body = { email: "login@EXAMPLE.com", password: "a-long-passphrase" };
    const session = await ok(anonymous().POST("/v1/login", { body }));
    const platform = createPlatformClient({ baseUrl: `${server.url}/platform`, token: session.session_token });
    expect(await ok(platform.GET("/v1/users/{userId}", path("me")))).toMatchObject({ id: user.id, timezone: "UTC" });

    const wrong = await anonymous().POST("/v1/login", { body: { ...body, password: "another" } });
    const unknown = await anonymous().POST("/v1/login", { body: { ...body, email: "nobody@example.com" } });
    expect(wrong.response.status).toBe(401);
    expect(unknown.error?.detail).toBe(wrong.error?.detail);
  });

  it("refuses a taken email and a bad zone with problem documents", async () => {
    const { email } = await server.createUser();
    const taken = await server.admin.POST("/v1/users", { body: { email: email.toUpperCase() } });
    expect(taken.error).toMatchObject({ status: 409, title: "Conflict" });
    expect(taken.response.headers.get("content-type")).toContain("application/problem+json");
    const zone = await server.admin.POST("/v1/users", { body: { email: "zone@example.com", timezone: "Mars/Base" } });
    expect(zone.error?.errors).toMatchObject([{ in: "body", field: "timezone" }]);
  });

  it("keeps operator routes and other users from a login token", async () => {
    const [user, other] = [await server.createUser({ plan: "free" }), await server.createUser()];
    expect((await user.platform.GET("/v1/users")).response.status).toBe(401);
    expect((await user.platform.GET("/v1/users/{userId}", path(other.id))).response.status).toBe(404);
    const upgrade = await user.platform.PATCH("/v1/users/{userId}", { ...path("me"), body: { plan: "unlimited" } });
    expect(upgrade.response.status).toBe(403);
  });

  it("lets the admin set and remove a tier for one API", async () => {
    const user = await server.createUser();
    const change = (tiers: Record<string, string | null>) =>
      server.admin.PATCH("/v1/users/{userId}", { ...path(user.id), body: { tiers } });
    expect((await ok(change({ platform: "free" }))).tiers).toEqual({ platform: "free" });
    expect((await change({ platform: "gold" })).error?.detail).toContain("free, pro, unlimited");
    expect((await ok(change({ platform: null }))).tiers).toEqual({});
  });

  it("issues a login token for a user with no password", async () => {
    const user = await server.createUser();
    expect((await ok(server.admin.POST("/v1/users/{userId}/sessions", path(user.id)))).user_id).toBe(user.id);
  });

  it("pages through every user once", async () => {
    const all = await ok(server.admin.GET("/v1/users"));
    const first = await ok(server.admin.GET("/v1/users", { params: { query: { limit: 2 } } }));
    const rest = await ok(server.admin.GET("/v1/users", { params: { query: { cursor: first.next_cursor! } } }));
    expect([...first.users, ...rest.users]).toEqual(all.users);
    expect((await server.admin.GET("/v1/users", { params: { query: { cursor: "abc" } } })).response.status).toBe(400);
  });
});

it("reports health to anyone and metrics to the admin", async () => {
  expect((await ok(anonymous().GET("/v1/health"))).apis).toContain("platform");
  expect((await anonymous().GET("/v1/metrics")).response.status).toBe(401);
  const metrics = await ok(server.admin.GET("/v1/metrics", { parseAs: "text" }));
  expect(metrics).toMatch(/tradefloor_requests_total\{api="platform",operation="getHealth",status="200"\} \d/);
  expect(metrics).toContain('tradefloor_backlog{of="jobs"} 0');
});
