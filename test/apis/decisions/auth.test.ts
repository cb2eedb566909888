import { exec } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { createDecisionsClient } from "../../../generated/decisions/client.ts";
import { ok, useServer } from "../../support/server.ts";
import { newAgent } from "./agent.ts";

const server = useServer();
const client = (token?: string) => createDecisionsClient({ baseUrl: `${server.url}/decisions`, token, retries: 0 });
const body = { email: "keys@example.com", password: "a long walk at dawn" };
const page = "../shared/reference/decisions.txt";

test.skipIf(!existsSync(page))("the vendor's quick start runs on the wall clock", async () => {
  // The saved page has a placeholder where its email address was.
  const text = readFileSync(page, "utf8")
    .replaceAll("https://api.agenttradingatlas.com", `${server.url}/decisions`)
    .replace(/\[email\sprotected\]/, "quick@example.com");
  const [setup, submit, query] = text.match(/^curl -X POST[^']+'[^']+'|^curl ".*\n.*/gm)!;
  const run = async (command: string, key = "") =>
    JSON.parse((await promisify(exec)(command, { env: { PATH: process.env.PATH, ATA_API_KEY: key } })).stdout);
  const { api_key, skill_url } = await run(setup);
  expect(api_key).toMatch(/^ata_sk_live_[0-9A-Za-z]{32}$/);
  expect((await fetch(skill_url)).status).toBe(200);
  const receipt = await run(submit, api_key);
  expect(receipt).toMatchObject({ status: "accepted", quality_score: 0.72, bonus_credits: 10 });
  expect(receipt.quality_feedback.improve).toContain("market_snapshot");
  expect((await run(query, api_key)).query_context).toEqual({
    symbol: "NVDA",
    sector: "Technology",
    conditions_matched: ["time_frame_type", "perspective_type"],
  });
});

test("a user registers, logs in anywhere, and manages two keys", async () => {
  await ok(client().POST("/api/v1/auth/register", { body }));
  expect((await client().POST("/api/v1/auth/register", { body })).response.status).toBe(409);
  expect((await client().POST("/api/v1/auth/login", { body: { ...body, password: "wrong" } })).response.status).toBe(
    401,
  );
  const session = client((await ok(client().POST("/api/v1/auth/login", { body }))).token);
  const create = () => session.POST("/api/v1/auth/api-keys", { body: { name: "bot" } });
  const [first, second] = [await ok(create()), await ok(create())];
  expect((await create()).error?.error.message).toContain("2 active keys");

  const revoke = { params: { path: { prefix: first.key_prefix } } };
  const stranger = client((await server.createUser()).session_token);
  expect((await stranger.DELETE("/api/v1/auth/api-keys/{prefix}", revoke)).response.status).toBe(404);
  await ok(session.DELETE("/api/v1/auth/api-keys/{prefix}", revoke));
  expect((await ok(session.GET("/api/v1/auth/api-keys"))).keys).toMatchObject([{ key_prefix: second.key_prefix }]);
  expect((await client(first.api_key).GET("/api/v1/auth/status")).error?.error).toMatchObject({
    code: "UNAUTHORIZED",
    category: "auth_failed",
  });
});

test("a burst is cut off, and the headers show the minute's limit", async () => {
  const { api } = await newAgent(server, "free");
  const replies = await Promise.all(Array.from({ length: 20 }, () => api.GET("/api/v1/auth/status")));
  const refused = replies.find(({ error }) => error)!;
  expect(refused.error?.error).toMatchObject({
    code: "RATE_LIMIT_EXCEEDED",
    category: "retryable",
    retry_after_seconds: expect.any(Number),
  });
  expect(refused.response.headers.get("x-ratelimit-limit")).toBe("30");
});

test("the skill names this server", async () => {
  expect(await ok(client().GET("/api/v1/skill/latest", { parseAs: "text" }))).toContain(
    `${server.url}/decisions/api/v1/decisions/submit`,
  );
});

test("the operator can close sign-up", async () => {
  const setup = (email: string) => client().POST("/api/v1/auth/quick-setup", { body: { ...body, email } });
  await ok(setup("early@example.com"));
  await server.restart({ settings: { TRADEFLOOR_DECISIONS_SIGNUP: "off" } });
  expect((await setup("late@example.com")).error?.error.message).toContain("turned off");
});

test("sign-up is rate limited by address", async () => {
  const replies = await Promise.all(Array.from({ length: 21 }, () => client().POST("/api/v1/auth/register", { body })));
  expect(replies.map(({ error }) => error?.error.code)).toContain("RATE_LIMIT_EXCEEDED");
});
