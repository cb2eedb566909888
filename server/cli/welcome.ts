import { createUserWithKeys, issueDefaultKeys } from "../apis/platform/users/lifecycle.ts";
import type { MountedApi } from "../http/api.ts";
import { type Runtime, transact } from "../runtime/context.ts";
import { lock } from "../runtime/database/connect.ts";
import { randomBase62 } from "../runtime/identity/keys.ts";
import { createLoginLink } from "../runtime/identity/login-links.ts";
import { findUser, type NewUser } from "../runtime/identity/users.ts";
import { idsOf } from "../runtime/ids.ts";
import type { RunningServer } from "../start.ts";
import { credentialsPath, readCredentials, saveCredentials } from "./credentials.ts";

/** On a database with no user, makes the demo user and returns their keys. */
export function createDemoUser(
  runtime: Runtime,
  apis: ReadonlyMap<string, MountedApi>,
  dataDir: string,
  plan: NewUser["plan"],
): Promise<Record<string, string> | undefined> {
  return transact(
    runtime,
    async (context) => {
      await lock(context.db, "start");
      if (await context.db.selectFrom("users").select("id").limit(1).executeTakeFirst()) return undefined;
      const login = { email: "demo@example.com", password: randomBase62(20) };
      const { user, keys } = await createUserWithKeys({ ...context, apis }, { ...login, plan });
      // Before the commit, so that a crash cannot leave a user whose keys nobody has.
      saveCredentials(dataDir, { demo: { id: user.id, ...login, keys } });
      return keys;
    },
    idsOf(runtime, "demo user"),
  );
}

/** Gives the demo user a key for each API that is newer than their data. A revoked key is not replaced. */
export async function addDemoKeys(
  runtime: Runtime,
  apis: ReadonlyMap<string, MountedApi>,
  dataDir: string,
): Promise<void> {
  const { demo } = readCredentials(dataDir);
  if (!demo) return;
  await transact(runtime, async (context) => {
    await lock(context.db, "start");
    const user = await findUser(context.db, demo.id);
    if (!user) return;
    const held = await context.db
      .selectFrom("api_keys")
      .select("api")
      .distinct()
      .where("user_id", "=", user.id)
      .execute();
    const added = await issueDefaultKeys(
      { ...context, apis },
      user,
      held.map(({ api }) => api),
    );
    if (Object.keys(added).length > 0)
      saveCredentials(dataDir, { demo: { ...demo, keys: { ...demo.keys, ...added } } });
  });
}

/** What a start prints. `key` is the demo user's for the journal, on the first start only. */
export async function welcome(server: RunningServer, dataDir: string, key: string | undefined): Promise<string> {
  const { url, runtime } = server;
  const now = await runtime.clock.now();
  const { demo } = readCredentials(dataDir);
  const user = demo && (await findUser(runtime.db, demo.id));
  const link = user ? `${(await createLoginLink(runtime.db, user, url)).url} (signs in once)` : `${url}/console/`;
  const lines = [
    `Tradefloor is listening on ${url}`,
    ...Object.entries(server.ownUrls).map(([api, ownUrl]) => `  ${`${api}:`.padEnd(13)}${ownUrl}`),
    `  Console:     ${link}`,
    `  Reference:   ${url}/docs/`,
    `  Clock:       ${runtime.clock.mode === "wall" ? "wall time" : `simulated, at ${now.toISOString()}`}`,
    ...(runtime.seed === null ? [] : [`  Seed:        ${runtime.seed}`]),
    `  Credentials: ${credentialsPath(dataDir)}`,
  ];
  if (key) {
    lines.push("", `Created the user demo@example.com, with the journal key ${key}. Try:`, "");
    lines.push(`  curl -H "Authorization: Bearer ${key}" ${url}/journal/api/v1/accounts`, "");
  }
  return lines.join("\n");
}
