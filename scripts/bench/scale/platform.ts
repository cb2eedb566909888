import { randomUUID } from "node:crypto";
import { adminToken } from "../../support/process.ts";
import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

export const platform: Prepare = async ({ url, createUser }, db) => {
  const { id, keys } = await createUser();
  const send = sender(`${url}/platform/v1`, { Authorization: `Bearer ${adminToken}` });
  // The one request to the journal ends up behind all the copies, which are of another API.
  await sender(`${url}/journal/api/v1`, { Authorization: `Bearer ${keys.journal}` })("/trades");
  await send(`/users/${id}/requests`);
  const own = `user_id = '${id}'`;
  const paths = [
    "",
    "/keys",
    "/keys?api=journal",
    "/drills",
    "/requests",
    "/requests?api=journal",
    "/requests?failed=true",
    "/requests?api=journal&failed=true",
  ];
  return {
    async grow(count: number): Promise<void> {
      await copyRow(db, "users", count, { id: "gen_random_uuid()", email: "n || '@example.com'" });
      await copyRow(db, "request_log", count, { api: "'signals'", status: "200 + n % 2 * 204", at: PAST }, own);
      await copyRow(db, "api_keys", count, { api: "'signals'", hash: "sha256(n::text::bytea)", revoked_at: PAST }, own);
    },
    requests: {
      ...reads(send, ["/users", "/users?email=500%40example.com", ...paths.map((path) => `/users/${id}${path}`)]),
      "create a user": () => send("/users", { email: `${randomUUID()}@example.com` }),
      "create a key": () => send(`/users/${id}/keys`, { api: "signals", name: "bot" }),
    },
  };
};
