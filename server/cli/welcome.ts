import { createPlatformClient } from "../../generated/platform/client.ts";
import { randomBase62 } from "../runtime/identity/keys.ts";
import type { RunningServer } from "../start.ts";
import { credentialsPath, saveCredentials } from "./credentials.ts";

/** On a database with no user, makes the demo user and returns their journal key. */
async function createDemoUser(server: RunningServer, adminToken: string, dataDir: string): Promise<string | undefined> {
  if (await server.runtime.db.selectFrom("users").select("id").limit(1).executeTakeFirst()) return undefined;
  const login = { email: "demo@example.com", password: randomBase62(20) };
  const platform = createPlatformClient({ baseUrl: `${server.url}/platform`, token: adminToken });
  // No data: another server process on the same database got there first.
  const { data } = await platform.POST("/v1/users", { body: login });
  if (data) saveCredentials(dataDir, { demo: { id: data.id, ...login, keys: data.keys } });
  return data?.keys.journal;
}

/** What a start prints. A key is printed on the first start only. */
export async function welcome(server: RunningServer, adminToken: string, dataDir: string): Promise<string> {
  const { url, runtime } = server;
  const key = await createDemoUser(server, adminToken, dataDir);
  const now = await runtime.clock.now();
  const lines = [
    `Tradefloor is listening on ${url}`,
    ...Object.entries(server.ownUrls).map(([api, ownUrl]) => `  ${`${api}:`.padEnd(13)}${ownUrl}`),
    `  Reference:   ${url}/docs/`,
    `  Clock:       ${runtime.clock.mode === "wall" ? "wall time" : `simulated, at ${now.toISOString()}`}`,
    `  Credentials: ${credentialsPath(dataDir)}`,
  ];
  if (key) {
    lines.push("", `Created the user demo@example.com, with the journal key ${key}. Try:`, "");
    lines.push(`  curl -H "Authorization: Bearer ${key}" ${url}/journal/api/v1/accounts`, "");
  }
  return lines.join("\n");
}
