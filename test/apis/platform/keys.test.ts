import { expect, it } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import { ok, useServer } from "../../support/server.ts";

const server = useServer({ clock: "2024-01-01T00:00:00Z" });
const me = { params: { path: { userId: "me" } } };
const journalWith = (key: string) => createJournalClient({ baseUrl: `${server.url}/journal`, key });

it("creates a key with chosen scopes and expiry, lists it without its secret, and revokes it", async () => {
  const { platform } = await server.createUser();
  const body = { api: "journal" as const, name: "report", scopes: ["read:trades"], expires_at: "2024-02-01T00:00:00Z" };
  const { key, token } = await ok(platform.POST("/v1/users/{userId}/keys", { ...me, body }));
  expect((await journalWith(token).GET("/api/v1/trades")).response.status).toBe(200);
  expect((await journalWith(token).GET("/api/v1/accounts")).response.status).toBe(403);

  const list = () =>
    ok(platform.GET("/v1/users/{userId}/keys", { params: { ...me.params, query: { api: "journal" } } }));
  expect((await list()).keys[0]).toMatchObject({
    name: "report",
    status: "active",
    last_used_at: "2024-01-01T00:00:00.000Z",
  });
  expect(JSON.stringify(await list())).not.toContain(token);
  await server.advance("2024-02-01T00:00:00Z");
  expect((await list()).keys[0].status).toBe("expired");

  const target = { params: { path: { userId: "me", keyId: key.id } } };
  const stranger = await server.createUser();
  expect((await stranger.platform.DELETE("/v1/users/{userId}/keys/{keyId}", target)).response.status).toBe(404);
  await ok(platform.DELETE("/v1/users/{userId}/keys/{keyId}", target));
  expect((await journalWith(token).GET("/api/v1/trades")).error?.error.code).toBe("key_revoked");
});

it("refuses an unknown scope and an expiry in the past", async () => {
  const { platform } = await server.createUser();
  const create = (rest: object) =>
    platform.POST("/v1/users/{userId}/keys", { ...me, body: { api: "journal", ...rest } });
  expect((await create({ scopes: ["read:all"] })).error?.detail).toContain("read:trades");
  expect((await create({ expires_at: "2020-01-01T00:00:00Z" })).response.status).toBe(400);
});
