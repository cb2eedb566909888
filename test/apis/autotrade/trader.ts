import { createPrivateKey, createPublicKey, sign } from "node:crypto";
import bs58 from "bs58";
import { sql } from "kysely";
import { createAutotradeClient, type Schemas } from "../../../generated/autotrade/client.ts";
import { tokens } from "../../../server/apis/autotrade/tokens/catalogue.ts";
import { ok, type TestServer } from "../../support/server.ts";
import { uniqueBytes } from "../../support/unique.ts";

export const mint = Object.fromEntries(tokens.map((token) => [token.symbol, token.mint]));
export const chainId = "solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp";
export const atMarket = { type: "absolute", trigger: "price", operator: "gte", value: 0 } as const;
export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export const usd = (amount: number) => ({ type: "absolute_usd", amount }) as const;
export const share = (percentage: number) => ({ type: "relative", percentage }) as const;
export const when = (operator: Schemas["OrderTrigger"]["operator"], value: number) =>
  ({ type: /te$/.test(operator) ? "absolute" : "relative", trigger: "price", operator, value }) as const;

export function keyPair() {
  const key = Buffer.concat([Buffer.from("302e020100300506032b657004220420", "hex"), uniqueBytes()]);
  const privateKey = createPrivateKey({ key, format: "der", type: "pkcs8" });
  const publicKey = createPublicKey(privateKey);
  return {
    address: bs58.encode(publicKey.export({ format: "der", type: "spki" }).subarray(-32)),
    sign: (message: string) => bs58.encode(sign(null, Buffer.from(message), privateKey)),
  };
}

/** Hourly bars from `start`, each as open, high, low and close. */
export function candles(start: string, bars: number[][]) {
  const rows = bars.map((bar, n) => `${new Date(Date.parse(start) + n * HOUR).toISOString()},${bar},1000`);
  return ["time,open,high,low,close,volume", ...rows].join("\n");
}

export type Trader = Awaited<ReturnType<typeof traderWith>>;

export async function traderWith(server: TestServer, key: string) {
  const api = createAutotradeClient({ baseUrl: `${server.url}/autotrade`, key, retries: 0 });
  const { user, wallets } = await ok(api.GET("/api/v1/me"));
  const path = { userId: user.id, walletId: wallets[1].id };
  const own = { params: { path } };
  const at = <Ids extends object>(ids: Ids) => ({ params: { path: { ...path, ...ids } } });
  const asking = <const Query extends object>(query: Query) => ({ params: { path, query } });
  const order = (
    type: Schemas["Side"],
    symbol: string,
    amount: Schemas["OrderAmount"],
    trigger: Schemas["OrderTrigger"] = atMarket,
    more: Partial<Schemas["NewOrder"]> = {},
  ) =>
    api.POST("/api/v1/wallets/{walletId}/orders", {
      ...own,
      body: { tokenAddress: mint[symbol], type, payload: { type, amount, trigger, execution: {} }, ...more },
    });
  const patch = (body: Schemas["SettingsPatch"]) =>
    api.PATCH("/api/v1/users/{userId}/auto-trade-settings", { ...own, body });
  return {
    ...path,
    api,
    key,
    wallets,
    address: wallets[1].address,
    own,
    at,
    asking,
    order,
    patch,
    place: async (...terms: Parameters<typeof order>) => (await ok(order(...terms))).data,
    set: async (body: Schemas["SettingsPatch"]) => (await ok(patch(body))).data,
    deposit: (symbol: string, amount: number | string) =>
      ok(server.admin.POST("/v1/wallets/{walletId}/deposits", { ...own, body: { token: mint[symbol], amount } })),
    send: (recipient: string, symbol: string, amount: number) =>
      api.POST("/api/v1/wallets/{walletId}/actions/send", { ...own, body: { recipient, token: mint[symbol], amount } }),
    async balances(walletId = path.walletId) {
      const { data } = await ok(api.GET("/api/v1/wallets/{walletId}/holdings", at({ walletId })));
      return Object.fromEntries(data.map((holding) => [holding.tokenSymbol, holding.uiAmount]));
    },
    read: async (orderId: string) =>
      (await ok(api.GET("/api/v1/users/{userId}/orders/{orderId}", at({ orderId })))).data,
    positions: async () => (await ok(api.GET("/api/v1/users/{userId}/positions", asking({ pageSize: 100 })))).data,
    diary: async () =>
      (await ok(api.GET("/api/v1/users/{userId}/diary-logs", asking({ pageSize: 100 })))).data.reverse(),
    quests: async () => (await ok(api.GET("/api/v1/users/{userId}/quests", own))).data,
    save: async (body: Schemas["NewStrategy"]) =>
      (await ok(api.POST("/api/v1/users/{userId}/auto-trade-settings/strategies", { ...own, body }))).data,
  };
}

export async function newTrader(
  server: TestServer,
  funds: Record<string, number> = {},
  plan: "free" | "pro" | "unlimited" = "unlimited",
) {
  const user = await server.createUser({ plan });
  const trader = await traderWith(server, user.keys.autotrade);
  for (const [symbol, amount] of Object.entries(funds)) await trader.deposit(symbol, amount);
  return { ...trader, user };
}

/** Empties the rate windows, as a minute of wall time would. */
export async function passMinute(server: TestServer) {
  await sql`delete from rate_slots`.execute(server.runtime.db);
}
