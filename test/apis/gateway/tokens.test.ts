import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { createGatewayClient } from "../../../generated/gateway/client.ts";
import { connectMcp } from "../../support/mcp.ts";
import { ok, useServer } from "../../support/server.ts";
import { btc, cross, holding, tenant } from "./agent.ts";

const server = useServer({ clock: "2026-03-02T12:00:00Z" });
const page = "../shared/reference/gateway.txt";

it("logs in, issues a token that is shown once, and revokes it", async () => {
  const me = await tenant(server, { password: "a long passphrase" });
  const client = createGatewayClient({ baseUrl: `${server.url}/gateway`, retries: 0 });
  const logIn = (password) => client.POST("/api/auth/login", { body: { username: me.user.email, password } });
  expect((await logIn("wrong")).error).toMatchObject({ code: 0, msg: expect.any(String) });
  expect((await ok(client.GET("/api/agent/v1/health"))).status).toBe("ok");
  const admin = holding(server, (await ok(logIn("a long passphrase"))).data.token);
  const { id, token, token_prefix, scopes } = await admin.post("/admin/tokens", { scopes: "r, B,x" });
  expect([token.length, token_prefix, scopes]).toEqual([52, token.slice(0, 17), ["B", "R"]]);
  const agent = holding(server, token);
  expect(await agent.get("/whoami")).toMatchObject({ markets: ["*"], paper_only: true, rate_limit_per_min: 60 });
  expect(await me.get("/whoami")).toMatchObject({ scopes: ["B", "N", "R", "T", "W"], rate_limit_per_min: null });
  expect(await (await tenant(server)).admin.status("DELETE", `/admin/tokens/${id}`)).toBe(404);
  for (const _ of [1, 2]) expect(await admin.status("DELETE", `/admin/tokens/${id}`)).toBe(200);
  expect(await agent.status("GET", "/whoami")).toBe(401);
  const [listed] = await admin.get("/admin/tokens");
  expect(listed).toMatchObject({ scopes: "B,R", status: "revoked", last_used_at: expect.any(String) });
  expect(await admin.status("POST", "/admin/tokens", { scopes: ["R", "C"] })).toBe(400);
});

it("audits every call, refused ones too, without the token", async () => {
  const me = await tenant(server);
  const agent = await me.issue({ name: "bot", rate_limit_per_min: 2, expires_in_days: 1 });
  await agent.send("POST", "/admin/tokens", {});
  await agent.send("POST", "/backtests", {}, { "Idempotency-Key": "k1" });
  await agent.send("GET", `/jobs/${agent.issued.token}`);
  await agent.get("/markets");
  expect((await agent.send("GET", "/markets")).error).toMatchObject({ code: 429, retriable: true });
  await server.advance(86_400_000);
  expect((await agent.send("GET", "/markets")).error).toMatchObject({ code: 401, retriable: false });
  const audit = await me.admin.get("/admin/audit");
  expect(audit.map((row) => row.status_code)).toEqual([401, 429, 200, 404, 403, 401]);
  expect(audit[4]).toMatchObject({ agent_name: "bot", scope_class: "B", idempotency_key: "k1" });
  expect(JSON.stringify(audit)).not.toContain(agent.issued.token);
  expect(await (await tenant(server)).admin.get("/admin/audit")).toEqual([]);
});

it("holds the allowlists on every route that names a symbol", async () => {
  const me = await tenant(server);
  const agent = await me.issue({ scopes: "R,W,B,T", markets: "crypto", instruments: "btcusdt" });
  expect(await agent.get("/markets")).toEqual([{ value: "Crypto", label: "Crypto" }]);
  expect((await agent.get("/markets/Crypto/symbols")).map((row) => row.symbol)).toEqual(["BTC/USDT"]);
  expect((await agent.get("/price?market=Crypto&symbol=BTC/USDT")).price).toBeGreaterThan(0);
  for (const place of [
    { market: "Crypto", symbol: "ETH/USDT" },
    { market: "USStock", symbol: "AAPL" },
  ]) {
    const range = { ...place, start_date: "2025-01-01", end_date: "2025-03-01" };
    const posts = {
      "/backtests": { ...range, code: cross },
      "/experiments/regime/detect": range,
      "/experiments/pipeline": { ...range, code: cross },
      "/quick-trade/orders": { ...place, side: "buy", qty: 1 },
      "/strategies": { strategy_name: "s", market_category: place.market, trading_config: { symbol: place.symbol } },
    };
    for (const [path, body] of Object.entries(posts)) {
      expect([await agent.status("POST", path, body), await me.status("POST", path, body)], path).toEqual([
        403,
        expect.toBeOneOf([200, 202]),
      ]);
    }
    for (const path of ["/klines", "/price"])
      expect(await agent.status("GET", `${path}?${new URLSearchParams(place)}`)).toBe(403);
  }
  for (const path of ["/jobs", "/strategies", "/portfolio/positions", "/portfolio/paper-orders"])
    expect(await agent.get(path)).toEqual([]);
  expect(await agent.status("GET", `/jobs/${(await me.get("/jobs"))[0].job_id}`)).toBe(403);
  expect(await agent.status("PATCH", `/strategies/${(await me.get("/strategies"))[0].id}`, {})).toBe(403);
  await server.settle();
});

it("clamps limits, and pages bars back in time", async () => {
  const me = await tenant(server);
  const klines = (query) => me.get(`/klines?market=Crypto&symbol=BTC/USDT&timeframe=1h&${query}`);
  expect([
    (await klines("limit=0")).count,
    (await klines("limit=x")).count,
    (await klines("limit=9999")).count,
  ]).toEqual([1, 300, 2000]);
  const [first, second] = (await klines("limit=2")).klines;
  expect(await klines(`limit=1&beforeTime=${second.time}`)).toMatchObject({ source: "simulated", klines: [first] });
});

it("offers the read and backtest tools over MCP", async () => {
  const mcp = await connectMcp(`${server.url}/gateway/mcp`, (await tenant(server)).user.keys.gateway);
  expect(
    (await mcp.listTools()).tools
      .map(({ name }) => name)
      .sort()
      .join(" "),
  ).toBe(
    "get_job get_klines get_price get_strategy list_jobs list_markets list_strategies regime_detect search_symbols submit_backtest submit_structured_tune whoami",
  );
  const call = async (name, args) =>
    JSON.parse(((await mcp.callTool({ name, arguments: args })) as any).content[0].text);
  const backtest = { ...btc, code: cross, start_date: "2025-01-01", end_date: "2025-03-01", idempotency_key: "a" };
  const { job_id } = await call("submit_backtest", backtest);
  expect(await call("submit_backtest", backtest)).toMatchObject({ job_id, duplicate: true });
  expect(await call("get_job", { job_id: "none" })).toMatchObject({ error: true, status: 404, body: { code: 404 } });
  await server.settle();
});

it.skipIf(!existsSync(page))(
  "runs every command of the vendor's page, with only host, token and ids changed",
  async () => {
    const known: Record<string, string> = {
      "http://localhost:8888": `${server.url}/gateway`,
      "<ADMIN_JWT>": (await tenant(server)).user.session_token,
    };
    const commands = [...readFileSync(page, "utf8").matchAll(/^curl ((?:'[^']*'|\\\n|[^'\n])+)/gm)];
    expect(commands.length).toBeGreaterThanOrEqual(16);
    for (const [, command] of commands) {
      // The page's own token has R and B; its strategy and order need more.
      const text = Object.entries(known).reduce(
        (result, [from, to]) => result.replaceAll(from, to),
        command.replace('"R,B"', '"R,W,B,T"'),
      );
      const args = [...text.matchAll(/'([^']*)'|"([^"]*)"|([^\s\\]+)/g)].map(([, a, b, c]) => a ?? b ?? c);
      const { stdout } = await promisify(execFile)("curl", ["--fail-with-body", "--noproxy", "*", ...args]);
      if (command.includes("/stream")) expect(stdout).toMatch(/event: result\ndata: .*"succeeded"/);
      const { data } = stdout.startsWith("{") ? JSON.parse(stdout) : { data: {} };
      if (data?.token) Object.assign(known, { $TOKEN: data.token, "tokens/1": `tokens/${data.id}` });
      if (data?.job_id) known["<job_id>"] = data.job_id;
    }
    expect(await holding(server, known.$TOKEN).status("GET", "/whoami")).toBe(401);
  },
);
