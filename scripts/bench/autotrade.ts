// Times a month of simulated clock with waiting orders and with each style of auto-trader, and then a market order.
import { createAutotradeClient, type Schemas, unwrap } from "../../generated/autotrade/client.ts";
import { SOL, tokenNamed } from "../../server/apis/autotrade/tokens/catalogue.ts";
import { launchServer, type ServerProcess } from "../support/process.ts";

const MONTH_MS: number = 30 * 86_400_000;
const STYLES: Schemas["Style"][] = ["VALUE INVESTOR", "SWING TRADER", "SCALPER", "CUSTOM"];
const SYMBOLS: string[] = ["JUP", "RAY", "WIF", "BONK", "WBTC"];

interface Account {
  set(body: Schemas["SettingsPatch"]): Promise<unknown>;
  buy(symbol: string, trigger: Schemas["OrderTrigger"]): Promise<unknown>;
  /** Leaves nothing running, and returns how many orders were filled before that. */
  finish(): Promise<number>;
}

async function openAccount({ url, admin, createUser }: ServerProcess): Promise<Account> {
  const user = await createUser();
  const api = createAutotradeClient({ baseUrl: `${url}/autotrade`, key: user.keys.autotrade });
  const { wallets } = await unwrap(api.GET("/api/v1/me"));
  const params = { path: { userId: user.id, walletId: wallets[1].id } };
  await unwrap(admin.POST("/v1/wallets/{walletId}/deposits", { params, body: { token: SOL.mint, amount: 100 } }));
  const set: Account["set"] = (body) =>
    unwrap(api.PATCH("/api/v1/users/{userId}/auto-trade-settings", { params, body }));
  return {
    set,
    buy(symbol, trigger): Promise<unknown> {
      const payload = { amount: { type: "absolute_usd", amount: 10 }, trigger } as const;
      const body = { tokenAddress: tokenNamed(symbol)?.mint ?? symbol, type: "buy", payload } as const;
      return unwrap(api.POST("/api/v1/wallets/{walletId}/orders", { params, body }));
    },
    async finish(): Promise<number> {
      const filled = { params: { ...params, query: { status: "fulfilled" } } } as const;
      const { meta } = await unwrap(api.GET("/api/v1/users/{userId}/orders", filled));
      await set({ isActive: false });
      await unwrap(api.POST("/api/v1/users/{userId}/positions/close-all", { params }));
      return meta.total;
    },
  };
}

async function timed(
  server: ServerProcess,
  work: string,
  run: (account: Account) => Promise<unknown>,
): Promise<object> {
  const account = await openAccount(server);
  const startMs = performance.now();
  await run(account);
  return { work, seconds: Number(((performance.now() - startMs) / 1000).toFixed(2)), fills: await account.finish() };
}

async function passMonth({ admin }: ServerProcess): Promise<void> {
  const { now } = await unwrap(admin.GET("/v1/clock"));
  await unwrap(admin.POST("/v1/clock/advance", { body: { to: new Date(Date.parse(now) + MONTH_MS).toISOString() } }));
}

async function measure(server: ServerProcess): Promise<object[]> {
  const rows = [
    await timed(server, "a month with nothing running", () => passMonth(server)),
    await timed(server, "200 market orders in a row", async ({ buy }) => {
      for (let n = 0; n < 200; n++) await buy(SYMBOLS[n % 5], { type: "absolute", operator: "gte", value: 0 });
    }),
    await timed(server, "100 limit orders, then a month", async ({ buy }) => {
      for (let n = 0; n < 100; n++) await buy(SYMBOLS[n % 5], { type: "relative", operator: "drop", value: 1 + n / 2 });
      await passMonth(server);
    }),
  ];
  for (const strategy of STYLES) {
    const trade = ({ set }: Account): Promise<void> => set({ isActive: true, strategy }).then(() => passMonth(server));
    rows.push(await timed(server, `a month of ${strategy} on six tokens`, trade));
  }
  return rows;
}

const server: ServerProcess = await launchServer(["--clock", "2025-01-01T00:00:00Z"]);
console.table(await measure(server).finally(() => server.stop()));
