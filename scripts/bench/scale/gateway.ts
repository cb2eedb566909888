import { copyRow, PAST, type Prepare, reads, type Subject, sender } from "./subject.ts";

const code = 'output = {"signal": close > SMA(close, 5)}';
const lists = ["/jobs", "/strategies", "/portfolio/paper-orders"];

export const gateway: Prepare = async ({ url, createUser }, db) => {
  const user = await createUser();
  const baseUrl = `${url}/gateway/api/agent/v1`;
  const admin = sender(baseUrl, { Authorization: `Bearer ${user.session_token}` });
  const send = sender(baseUrl, { Authorization: `Bearer ${user.keys.gateway}` });
  const issue = (): Promise<{ data: { id: number; token: string } }> =>
    admin("/admin/tokens", { instruments: "ETH/USDT", rate_limit_per_min: 6000 });
  const narrow = sender(baseUrl, { Authorization: `Bearer ${(await issue()).data.token}` });
  const order = (more: object): Promise<unknown> =>
    send("/quick-trade/orders", { market: "Crypto", symbol: "BTC/USDT", side: "buy", qty: 0.0001, ...more });
  const submit = (): Promise<{ job_id: string }> =>
    send("/backtests", { code, symbol: "BTC/USDT", start_date: "2024-12-01", end_date: "2024-12-31" });
  const create = (): Promise<{ data: { strategy_id: number } }> =>
    send("/strategies", { strategy_name: "Rise", strategy_code: code, trading_config: { symbol: "BTC/USDT" } });
  const strategy = `/strategies/${(await create()).data.strategy_id}`;
  const { job_id: jobId } = await submit();
  for (let finished = null; !finished; ) {
    finished = (await send<{ data: { finished_at: string | null } }>(`/jobs/${jobId}`)).data.finished_at;
  }
  await order({});
  await admin("/admin/audit");
  const narrowed: Subject["requests"] = Object.fromEntries(
    lists.map((path) => [`${path}, for a token that allows none of them`, (): Promise<unknown> => narrow(path)]),
  );
  return {
    async grow(count): Promise<void> {
      const id = "md5('gateway' || n)::uuid";
      const own = `account_id = (select id from exchange_accounts where (user_id, api) = ('${user.id}', 'gateway'))`;
      await copyRow(db, "jobs", count, { id, result: "null", created_at: PAST }, `id = '${jobId}'`);
      await copyRow(db, "gateway_jobs", count, { job_id: id, seq: "-n" });
      await copyRow(db, "gateway_strategies", count, { created_at: PAST });
      await copyRow(db, "exchange_orders", count, { id, seq: "-n", created_at: PAST }, own);
      await copyRow(db, "exchange_fills", count, { seq: "-n", at: PAST }, own);
      await copyRow(db, "request_log", count, {}, "api = 'gateway' and key_id is not null");
      const revoked = { hash: "sha256(('gateway' || n)::bytea)", prefix: "'qd_' || n", revoked_at: PAST };
      await copyRow(db, "api_keys", count, revoked, `api = 'gateway' and user_id = '${user.id}'`);
    },
    requests: {
      ...reads(send, [...lists, "/jobs?kind=ai_optimize", "/portfolio/positions"]),
      ...narrowed,
      ...reads(admin, ["/admin/audit", "/admin/tokens"]),
      "/jobs/{id}": () => send(`/jobs/${jobId}`),
      "/strategies/{id}": () => send(strategy),
      "a market order": () => order({}),
      "open and close a position": async () => {
        for (const side of ["buy", "sell"]) await order({ symbol: "SOL/USDT", side });
      },
      "a limit order, and the kill switch": async () => {
        await order({ order_type: "limit", limit_price: 1 });
        await send("/quick-trade/kill-switch", {});
      },
      "create a strategy": create,
      "start and stop a strategy": async () => {
        for (const status of ["running", "stopped"]) await send(strategy, { status }, "PATCH");
      },
      "issue and revoke a token": async () => admin(`/admin/tokens/${(await issue()).data.id}`, undefined, "DELETE"),
      "submit a backtest": submit,
    },
  };
};
