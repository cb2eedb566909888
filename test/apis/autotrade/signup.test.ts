import { beforeEach, expect, test } from "vitest";
import { createAutotradeClient } from "../../../generated/autotrade/client.ts";
import { connectMcp } from "../../support/mcp.ts";
import { ok, useServer } from "../../support/server.ts";
import { atMarket, chainId, DAY, keyPair, mint, newTrader, passMinute, traderWith, usd } from "./trader.ts";

const server = useServer({ clock: "2025-03-03T00:00:00Z" });
beforeEach(() => passMinute(server));

const anyone = () => createAutotradeClient({ baseUrl: `${server.url}/autotrade`, retries: 0 });
const askToSign = (accountAddress: string) =>
  anyone().POST("/api/v1/users/siwx/message", { body: { accountAddress, chainId } });
const challengeFor = async (address: string) => (await ok(askToSign(address))).data;
const register = (
  pair: ReturnType<typeof keyPair>,
  challenge: Awaited<ReturnType<typeof challengeFor>>,
  signer = pair,
) =>
  anyone().POST("/api/v1/users", {
    body: { signupWallet: pair.address, siwx: { ...challenge, signature: signer.sign(challenge.message) } },
  });

test("the quick start, from a new key pair to a claimed quest", async () => {
  const pair = keyPair();
  const challenge = await challengeFor(pair.address);
  expect(challenge.message).toContain(`wants you to sign in with your Solana account:\n${pair.address}\n\n`);
  const { data } = await ok(register(pair, challenge));
  expect(data.apiKey).toMatch(/^mk_live_/);
  expect(data.wallets).toMatchObject([{ type: "signup", address: pair.address }, { type: "milo" }]);

  const me = await traderWith(server, data.apiKey);
  expect(await ok(me.api.GET("/api/v1/me"))).toEqual({ user: data.user, wallets: data.wallets });
  await me.deposit("SOL", "0.999999999");
  expect((await me.patch({ isActive: true })).error?.error.message).toContain("at least 1 SOL");
  await me.deposit("SOL", 1e-9);
  expect((await me.set({ isActive: true })).isActive).toBe(true);

  const done = await ok(me.api.GET("/api/v1/users/{userId}/quests", me.asking({ unclaimed: true })));
  expect(done.data.map(({ title }) => title)).toEqual(["First Deposit", "Autopilot"]);
  const claim = () =>
    me.api.POST("/api/v1/users/{userId}/quests/{questId}/claim", me.at({ questId: done.data[1].questId }));
  const claims = await Promise.all([claim(), claim(), claim()]);
  expect(claims.map(({ response }) => response.status).sort()).toEqual([200, 404, 404]);
  expect(claims.find((reply) => reply.data)?.data).toEqual({ data: null });
  expect((await ok(me.api.GET("/api/v1/users/{userId}/quests/bones", me.own))).data).toMatchObject({
    balance: 100,
    unclaimed: 50,
  });
});

test("a tampered message, another's signature and another's message are refused, and spend nothing", async () => {
  const [pair, other] = [keyPair(), keyPair()];
  const challenge = await challengeFor(pair.address);
  const refusals = [
    await register(pair, { ...challenge, message: `${challenge.message} ` }),
    await register(pair, { ...challenge, data: { ...challenge.data, chainId: "solana:other" } }),
    await register(pair, challenge, other),
    await register(other, challenge),
  ];
  expect(refusals.map(({ response }) => response.status)).toEqual([400, 400, 401, 400]);
  await ok(register(pair, challenge));
  await passMinute(server);
  expect((await register(other, challenge)).error?.error.message).toContain("unknown, used or expired");
});

test("a message expires after seven days", async () => {
  const pair = keyPair();
  const challenge = await challengeFor(pair.address);
  await server.advance(7 * DAY);
  expect((await register(pair, challenge)).error?.error.message).toContain("expired");
});

test("a known wallet gets 409, also in a race, and then its own rate limit", async () => {
  const pair = keyPair();
  const challenges = [await challengeFor(pair.address), await challengeFor(pair.address)];
  const raced = await Promise.all(challenges.map((challenge) => register(pair, challenge)));
  expect(raced.map(({ error }) => error?.error.code ?? "created").sort()).toEqual(["created", "error"]);
  const { response } = await register(pair, challenges[0]);
  expect([response.status, response.headers.get("x-ratelimit-limit")]).toEqual([429, "1"]);
});

test("an address gets five messages a minute, and a bad wallet address is named", async () => {
  expect((await askToSign("0".repeat(44))).error?.error.details).toMatchObject({
    validationIssues: [{ target: "json", path: "accountAddress" }],
  });
  for (let n = 0; n < 4; n++) await challengeFor(keyPair().address);
  const { error, response } = await askToSign(keyPair().address);
  expect(error?.error.code).toBe("rate_limit_exceeded");
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "retry-after": expect.stringMatching(/^\d+$/),
    "x-ratelimit-limit": "5",
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": expect.stringMatching(/^\d{10}$/),
  });
});

test("the official MCP client signs up, places an order, and pays for a third conversation", async () => {
  const client = await connectMcp(`${server.url}/autotrade/mcp`);
  // `any`: a tool's result has no static type.
  const call = async (name: string, args = {}): Promise<any> =>
    (await client.callTool({ name, arguments: args })).structuredContent;
  expect((await call("get_me")).error.code).toBe("unauthorized");

  const pair = keyPair();
  const { data: challenge } = await call("prepare_signup_message", { accountAddress: pair.address, chainId });
  const siwx = { ...challenge, signature: pair.sign(challenge.message) };
  const me = await traderWith(server, (await call("signup", { signupWallet: pair.address, siwx })).data.apiKey);
  const { userId, walletId } = me;
  await me.deposit("SOL", 2);
  const order = { walletId, tokenAddress: mint.JUP, type: "buy", payload: { amount: usd(20), trigger: atMarket } };
  expect((await call("create_order", order)).data.status).toBe("fulfilled");
  expect((await call("list_orders", { userId, pageSize: 101 })).error.code).toBe("bad_request");

  const question = { userId, message: "How is JUP?" };
  await call("create_conversation", question);
  await call("create_conversation", question);
  const { recipient, options } = (await call("create_conversation", question)).paymentSupport;
  const sent = await call("send_tokens", { walletId, recipient, token: mint.SOL, amount: options[1].amount });
  const payment = { recipient, ...options[1], paymentId: "première", txSignature: sent.data.data, header: "X-PAYMENT" };
  expect(await call("create_conversation", { ...question, payment })).toMatchObject({
    data: { processing: true },
    payment: { paymentId: "première" },
  });

  for (let n = 0; n < 4; n++) await challengeFor(keyPair().address);
  const throttled = await call("prepare_signup_message", { accountAddress: pair.address, chainId });
  expect(throttled.error.code).toBe("rate_limit_exceeded");
});

test("every route has the documented rate limit, and hides another user's ids", async () => {
  const [owner, other] = [await newTrader(server, { USDC: 50 }), await newTrader(server, {}, "pro")];
  const order = await owner.place("buy", "JUP", usd(10));
  const strategy = await owner.save({ name: "Private", strategy: "CUSTOM" });
  const chat = await ok(
    owner.api.POST("/api/v1/users/{userId}/conversations", { ...owner.own, body: { message: "Hi" } }),
  );
  const [quest] = await owner.quests();
  const [user, wallet] = [`users/${other.userId}`, `wallets/${owner.walletId}`];
  const strategies = `${user}/auto-trade-settings/strategies/${strategy.id}`;
  const conversation = `${user}/conversations/${chat.data.conversationId}`;
  const routes: [string, string, number, object?][] = [
    ...["holdings", "transactions", "executed-transactions"].map((list): [string, string, number] => [
      "GET",
      `${wallet}/${list}`,
      60,
    ]),
    ...["positions", "diary-logs", "quests", "quests/bones", "orders", "auto-trade-settings"].map(
      (list): [string, string, number] => ["GET", `users/${owner.userId}/${list}`, 60],
    ),
    ["GET", `${user}/diary-logs?walletId=${owner.walletId}`, 60],
    ["POST", `${wallet}/actions/send`, 10, { recipient: other.address, token: mint.USDC, amount: 1 }],
    ["POST", `${wallet}/orders`, 5, { tokenAddress: mint.JUP, type: "buy", payload: order.payload }],
    ["GET", `${user}/orders/${order.id}`, 60],
    ["DELETE", `${user}/orders/${order.id}`, 10],
    ["POST", `${user}/orders/${order.id}/pause`, 10],
    ["POST", `${user}/orders/${order.id}/activate`, 10],
    ["POST", `${user}/positions/${order.positionThesisId}/close`, 10],
    ["POST", `users/${owner.userId}/positions/close-all`, 1],
    ["PATCH", `${user}/auto-trade-settings`, 10, { strategyId: strategy.id }],
    ["GET", strategies, 60],
    ["PATCH", strategies, 10, { isPublic: true }],
    ["DELETE", strategies, 10],
    ["POST", `${strategies}/sync`, 10],
    ["POST", `${user}/arena/deploy`, 5, { strategyId: strategy.id }],
    ["POST", `${user}/arena/withdraw`, 5, { strategyId: strategy.id }],
    ["GET", `users/${owner.userId}/arena/leaderboard`, 30],
    ["POST", `${user}/quests/${quest.questId}/claim`, 10],
    ["GET", conversation, 30],
    ["GET", `${conversation}/messages`, 30],
    ["POST", `${conversation}/messages`, 60, { message: "Hi" }],
  ];
  for (const [method, path, limit, body] of routes) {
    const headers = { "X-API-Key": other.key, ...(body && { "Content-Type": "application/json" }) };
    const reply = await fetch(`${server.url}/autotrade/api/v1/${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const seen = [(await reply.json()).error?.code, Number(reply.headers.get("x-ratelimit-limit"))];
    expect(seen, `${method} ${path}`).toEqual(["not_found", limit]);
  }
});
