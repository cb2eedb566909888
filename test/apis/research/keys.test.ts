import { expect, it } from "vitest";
import { createResearchClient } from "../../../client/research.ts";
import { ok, useServer } from "../../support/server.ts";
import { crossNodes, submission } from "../../trading/languages/graph/graphs.ts";
import { at, refusal, researcher } from "./researcher.ts";

const server = useServer({ clock: "2026-03-02T00:00:00Z" });
const keys = "/workspaces/{workspaceId}/api-keys";
const members = "/workspaces/{workspaceId}/members";
const member = `${members}/{memberId}` as const;
const create = (user, body = {}, workspaceId = user.workspace_id) =>
  user.signedIn.POST(keys, { ...at({ workspaceId }), body: { name: "agent", ...body } });
const mint = (...given: Parameters<typeof create>) => ok<any>(create(...given));
const read = (user, key) => refusal(user.withKey(key).GET("/public/v1/workspace"), "message");
const write = (user, key) =>
  refusal(user.withKey(key).POST("/public/v1/strategies/validate", { body: submission(crossNodes()) }));

it("a new user's key is a member key in their own workspace, by either transport", async () => {
  const user = await researcher(server, "pro");
  expect(user.keys.research).toMatch(/^trsq_live_[0-9a-f]{8}_\w{32}$/);
  const bearer = createResearchClient({ baseUrl: `${server.url}/research`, token: user.keys.research });
  for (const client of [user.api, bearer]) {
    expect(await ok(client.GET("/public/v1/workspace"))).toMatchObject({
      workspace: { id: user.workspace_id },
      role: "member",
      subscription: { tier: "pro" },
    });
  }
  expect(await read(user, undefined)).toBe(
    "401 Missing API key. Provide x-api-key or Authorization: Bearer <api_key>.",
  );
  expect(await read(user, "trsq_live_00000000_wrong")).toBe("401 Invalid API key");
});

it("a key is shown once, expires, and is revoked at once and idempotently", async () => {
  const user = await researcher(server);
  const key = await mint(user, { expiresAt: "2026-03-02T01:00:00Z" });
  const listed = async () => (await ok(user.signedIn.GET(keys, at({ workspaceId: user.workspace_id })))).data[0];
  expect(key.scopes).toHaveLength(17);
  await read(user, key.apiKey);
  expect(await listed()).toMatchObject({
    status: "active",
    role: "member",
    tokenPreview: `${key.keyPrefix}_...`,
    lastUsedAt: key.createdAt,
    createdBy: { email: user.email },
  });
  expect(JSON.stringify(await listed())).not.toContain(key.apiKey);
  await server.advance("2026-03-02T02:00:00Z");
  expect([await read(user, key.apiKey), (await listed()).status]).toEqual(["401 API key has expired", "expired"]);
  const revoke = (apiKeyId) =>
    user.signedIn.DELETE(`${keys}/{apiKeyId}`, at({ workspaceId: user.workspace_id, apiKeyId }));
  const first = await ok(revoke(key.id));
  await server.advance(1000);
  expect(await ok(revoke(key.id))).toEqual(first);
  expect([await read(user, key.apiKey), (await listed()).status]).toEqual(["401 API key has been revoked", "revoked"]);
  expect(await refusal(revoke("missing"))).toBe("404 not_found");
  for (const body of [
    { name: "" },
    { scopes: [] },
    { role: "admin" },
    { description: "x".repeat(501) },
    { expiresAt: "2020-01-01T00:00:00Z" },
  ]) {
    expect(await refusal(create(user, body))).toBe("400 validation_failed");
  }
});

it("a write needs both the role and the scope", async () => {
  const user = await researcher(server);
  expect(await write(user, (await mint(user, { role: "viewer" })).apiKey)).toBe("403 insufficient_role");
  expect(await write(user, (await mint(user, { scopes: ["strategies_read"] })).apiKey)).toBe("403 insufficient_scope");
});

it("the quota holds under racing requests, follows the tier, and leaves out dead keys", async () => {
  const user = await researcher(server, "free");
  await mint(user, { expiresAt: "2026-03-03T00:00:00Z" });
  const replies = await Promise.all([1, 2, 3, 4, 5].map(() => refusal(create(user), "message")));
  const full = "403 API key limit (5) reached. Revoke unused keys or upgrade your plan.";
  expect(replies.filter((reply) => reply === full)).toHaveLength(2);
  await server.advance("2026-03-04T00:00:00Z");
  await mint(user);
  await ok(
    server.admin.PATCH("/v1/users/{userId}", { ...at({ userId: user.id }), body: { tiers: { research: "plus" } } }),
  );
  await mint(user);
});

it("members share a workspace, and a key dies for good when its creator leaves", async () => {
  const [owner, colleague] = [await researcher(server, "pro"), await researcher(server, "free")];
  const { id: workspaceId } = await ok(owner.signedIn.POST("/workspaces", { body: { name: "Desk" } }));
  const join = (role) =>
    ok(owner.signedIn.POST(members, { ...at({ workspaceId }), body: { email: colleague.email, role } }));
  const path = at({ workspaceId, memberId: colleague.id });
  expect(await refusal(create(colleague, {}, workspaceId))).toBe("404 not_found");
  await join("admin");
  expect((await ok(colleague.signedIn.GET("/workspaces"))).data).toMatchObject([
    { role: "owner", tier: "free" },
    { role: "admin", tier: "pro" },
  ]);
  const { apiKey } = await mint(colleague, {}, workspaceId);
  await ok<any>(
    colleague.withKey(apiKey).POST("/public/v1/strategies", { body: { name: "Shared", ...submission(crossNodes()) } }),
  );
  const ownerKey = (await mint(owner, {}, workspaceId)).apiKey;
  expect((await ok(owner.withKey(ownerKey).GET("/public/v1/strategies"))).data).toHaveLength(1);
  expect((await ok(owner.api.GET("/public/v1/strategies"))).data).toEqual([]);
  expect(await refusal(colleague.signedIn.DELETE(member, at({ workspaceId, memberId: owner.id })))).toBe(
    "403 forbidden",
  );

  await ok(owner.signedIn.PATCH(member, { ...path, body: { role: "viewer" } }));
  expect(await write(colleague, apiKey)).toBe("403 insufficient_role");
  expect(await refusal(create(colleague, {}, workspaceId))).toBe("403 insufficient_role");
  await ok(colleague.signedIn.DELETE(member, path));
  expect((await ok(owner.signedIn.GET(members, at({ workspaceId })))).data).toHaveLength(1);
  await join("member");
  expect(await read(colleague, apiKey)).toBe("401 API key creator is no longer a workspace member");
});
