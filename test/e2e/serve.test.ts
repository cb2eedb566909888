import { execSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import pg from "pg";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { createBrokerageClient, unwrap } from "../../generated/brokerage/client.ts";
import { commandPath, launch, launchServer, type ServerProcess, scratchFolder } from "../../scripts/support/process.ts";
import { readCredentials, saveCredentials } from "../../server/cli/credentials.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import { createDatabase, onPostgres } from "../support/database.ts";

const folder = scratchFolder();
const data = join(folder, "data");
const ownToken = { TRADEFLOOR_ADMIN_TOKEN: "", TRADEFLOOR_LOG_LEVEL: "info" };
let server: ServerProcess;
let curl: string;

beforeAll(async () => {
  server = await launchServer(["--data", data, "--clock", "2024-01-01T00:00:00Z"], ownToken);
  [curl] = await server.printed(/curl .*/);
});
afterAll(() => server.stop());

async function run(args: string[], env = {}) {
  const { exited, output } = await launch(args, { ...ownToken, ...env });
  return { status: await exited, ...output };
}

const accountsAt = (url: string) =>
  JSON.parse(execSync(`${curl.replace(/http:[^/]*\/\/[^/]+/, url)} -s`).toString()).data.accounts;

it("prints a curl line that works, and keeps secrets from other users and from the log", () => {
  expect(JSON.parse(execSync(`${curl} -s`).toString()).data.accounts).toMatchObject([
    { name: "Main", currency: "USD" },
  ]);
  expect(server.output.stderr).not.toMatch(/tvty_|tf_admin_/);
  expect(statSync(join(data, "credentials.json")).mode & 0o077).toBe(0);
  expect(readdirSync(data).filter((name) => statSync(join(data, name)).mode & 0o066)).toEqual([]);
});

it("lets the demo user log in, with a password that is hashed at the full cost", async () => {
  const { email, password } = readCredentials(data).demo!;
  const logIn = async (password: string) =>
    (await server.admin.POST("/v1/login", { body: { email, password } })).response.ok;
  expect([await logIn(password), await logIn(`${password}!`)]).toEqual([true, false]);
  const { rows } = await onPostgres("select password_hash from users", await embeddedUrlIfRunning(data));
  expect(rows[0].password_hash).toMatch(/^scrypt\$32768,8,3\$/);
});

it("is found by the other commands through its data folder", async () => {
  expect(JSON.parse((await run(["clock", "advance", "36h", "--data", data, "--json"])).stdout).now).toBe(
    "2024-01-02T12:00:00.000Z",
  );
  expect((await run(["users", "create", "bot@example.com", "--data", data])).stdout).toContain("tvty_");
  expect((await run(["users", "list", "--data", data])).stdout).toContain("bot@example.com");
  const users = async (...args: string[]) => (await run(["users", ...args, "--data", data])).stdout.trim();
  expect(await users("work", "bot@example.com")).toBe("Nothing is running.");
  await users("disable", "bot@example.com");
  expect(await users("list")).toContain("bot@example.com  (disabled)");
  expect(await users("delete", "bot@example.com", "--yes")).toBe("Deleted bot@example.com.");

  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close());
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [await commandPath(), "mcp", "journal", "--data", data],
    }),
  );
  expect((await client.callTool({ name: "list_accounts" })).structuredContent).toMatchObject({
    data: { accounts: [{ name: "Main" }] },
  });
});

it("gives one clear line for a locked folder, a port in use, an unreachable database and newer data", async () => {
  const [spare, newer] = [await createDatabase(), await createDatabase()];
  await onPostgres("insert into migrations values ('9999-future.sql')", newer.url);
  const absent = Object.assign(new URL(spare.url), { pathname: "/absent", password: "hunter2" }).href;
  const cases: [string[], string, RegExp][] = [
    [["--data", data], "", /in use by another Tradefloor/],
    [["--port", new URL(server.url).port], spare.url, /port is in use/],
    [[], absent, /Cannot reach the database/],
    [[], newer.url, /newer Tradefloor/],
  ];
  for (const [flags, DATABASE_URL, message] of cases) {
    const { status, stderr } = await run(["serve", "--port", "0", "--data", join(folder, "unused"), ...flags], {
      DATABASE_URL,
    });
    expect({ status, lines: stderr.trim().split("\n") }).toEqual({
      status: 1,
      lines: [expect.stringMatching(message)],
    });
    expect(stderr).not.toContain("hunter2");
  }
  expect((await onPostgres("select from clock", newer.url)).rowCount).toBe(0);
});

it("backs up while running, and restores whole or not at all into an external database", async () => {
  const [file, cut] = [join(folder, "backup.gz"), join(folder, "cut.gz")];
  expect((await run(["backup", file, "--data", data])).status).toBe(0);
  expect(statSync(file).mode & 0o077).toBe(0);
  writeFileSync(cut, readFileSync(file).subarray(0, -4));
  const external = { DATABASE_URL: (await createDatabase({ empty: true })).url };
  expect((await run(["restore", cut], external)).stderr).toContain("not a whole Tradefloor backup");
  expect(await run(["restore", file], external)).toMatchObject({ status: 0, stderr: "" });
  expect((await run(["restore", file], external)).stderr).toContain("already has tables");

  const restored = await launchServer([], external);
  onTestFinished(async () => void (await restored.stop()));
  expect(accountsAt(restored.url)).toEqual(accountsAt(server.url));
  expect((await restored.admin.GET("/v1/clock")).data).toMatchObject({ mode: "simulated" });
  expect((await restored.createUser()).keys.journal).toMatch(/^tvty_/);
});

it("stops cleanly on SIGINT and on SIGTERM, prints the key only once, and adds one for a newer API", async () => {
  const {
    keys: { brokerage: _, ...older },
    ...demo
  } = readCredentials(data).demo!;
  saveCredentials(data, { demo: { ...demo, keys: older } });
  await onPostgres(
    "delete from api_keys where api = 'brokerage'; update api_keys set revoked_at = created_at where api = 'signals'",
    await embeddedUrlIfRunning(data),
  );
  expect(await server.stop("SIGINT")).toBe(0);
  server = await launchServer(["--data", data], ownToken);
  expect(accountsAt(server.url)).toHaveLength(1);
  const { brokerage: key, ...kept } = readCredentials(data).demo!.keys;
  expect(kept).toEqual(older);
  await unwrap(createBrokerageClient({ baseUrl: `${server.url}/brokerage`, key }).GET("/v2/account/configurations"));
  expect(await server.stop("SIGTERM")).toBe(0);
  expect(server.output.stdout).not.toContain("tvty_");
});

it("has the demo keys saved before health is 200, and ends on SIGTERM though a request hangs", async () => {
  const [{ url: DATABASE_URL }, fresh, { port }] = [await createDatabase(), join(folder, "fresh"), new URL(server.url)];
  const starting = await launch(["serve", "--port", port, "--data", fresh], { DATABASE_URL });
  onTestFinished(async () => void (await starting.stop("SIGKILL")));
  while (!(await fetch(`${server.url}/platform/v1/health`).catch(() => undefined))?.ok)
    expect(starting.child.exitCode).toBeNull();
  const { demo } = JSON.parse(readFileSync(join(fresh, "credentials.json"), "utf8"));
  expect(demo.keys.journal).toMatch(/^tvty_/);
  if (!process.env.SOAK) return;

  // This part takes the whole ten seconds.
  const blocker = new pg.Client(DATABASE_URL);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query("begin; lock table journal_accounts");
  const hanging = fetch(`${server.url}/journal/api/v1/accounts`, {
    headers: { authorization: `Bearer ${demo.keys.journal}` },
  }).catch(() => "cut");
  await expect
    .poll(async () => (await onPostgres("select from pg_locks where not granted", DATABASE_URL)).rowCount)
    .toBeGreaterThan(0);
  expect([await starting.stop("SIGTERM"), await hanging]).toEqual([0, "cut"]);
});
