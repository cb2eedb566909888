import { createGatewayClient } from "../../../generated/gateway/client.ts";
import { createJournalClient } from "../../../generated/journal/client.ts";
import type { Schemas } from "../../../generated/platform/client.ts";
import { HOUR_MS } from "../../../server/trading/bars.ts";
import type { Book } from "../../../server/trading/exchange/book.ts";
import { placeOrder } from "../../../server/trading/exchange/orders.ts";
import { withBook } from "../../../server/trading/exchange/watch.ts";
import { ok, type TestServer } from "../../support/server.ts";

/** A price, or open, high, low, close and perhaps volume. */
export type Row = number | number[];

/** Bars from `first`, `stepMs` apart. A null is a missing bar. */
export function csvOf(first: string | number, rows: (Row | null)[], stepMs = HOUR_MS) {
  const lines = rows.flatMap((row, at) => {
    if (row === null) return [];
    const [open, high, low, close, volume = 1000] = typeof row === "number" ? [row, row, row, row] : row;
    return [[new Date(new Date(first).getTime() + at * stepMs).toISOString(), open, high, low, close, volume].join()];
  });
  return ["time,open,high,low,close,volume", ...lines].join("\n");
}

let coins = 0;

/** A new coin whose last hourly close, just now, is 100, and which then has these bars. */
export async function newCoin(server: TestServer, ...rows: (Row | null)[]) {
  const symbol = `C${coins++}/USDT`;
  const nowMs = (await server.runtime.clock.now()).getTime();
  await server.importCandles("Crypto", symbol, csvOf(nowMs - HOUR_MS, [100, ...rows]), "1h");
  return symbol;
}

export type Client = Awaited<ReturnType<typeof newClient>>;

export async function newClient(
  server: TestServer,
  terms?: Schemas["TermChanges"],
  api: Schemas["ApiName"] = "gateway",
) {
  const user = await server.createUser();
  const gateway = createGatewayClient(user.on("gateway"));
  const path = { userId: user.id, api };
  const account = "/v1/users/{userId}/accounts/{api}";
  const all = { params: { path, query: { limit: 500 } } };
  const setTerms = (body: Schemas["TermChanges"]) => ok(server.admin.PATCH(account, { params: { path }, body }));
  if (terms) await setTerms(terms);
  const inBook = <Result>(work: (book: Book) => Promise<Result>) =>
    server.transact((context) => withBook(context, path, work));
  const orders = async () => (await ok(server.admin.GET(`${account}/orders`, all))).orders.reverse();
  const fills = async () => (await ok(server.admin.GET(`${account}/fills`, all))).fills.reverse();
  return {
    user,
    gateway,
    path,
    setTerms,
    inBook,
    /** Oldest first, like `fills`. */
    orders,
    fills,
    account: () => ok(server.admin.GET(account, { params: { path } })),
    /** Each fill as its side, quantity and price. */
    trades: async () => (await fills()).map(({ side, quantity, price }) => `${side} ${quantity} at ${price}`),
    endings: async () => (await orders()).map(({ status, reason }) => reason ?? status),
    /** Through the gateway. */
    async order(side: "buy" | "sell", qty: number, symbol: string, limit_price?: number, market: any = "Crypto") {
      const body = { market, symbol, side, qty, limit_price, order_type: limit_price ? "limit" : "market" } as const;
      return (await ok(gateway.POST("/api/agent/v1/quick-trade/orders", { body }))).data;
    },
    /** On the exchange itself, for the orders that the gateway has no words for. */
    place: (symbol: string, order: any, market: any = "Crypto") =>
      inBook((book) => placeOrder(book, { asset: `${market}:${symbol}`, market, symbol, details: null, ...order })),
    async journal() {
      const journal = createJournalClient(user.on("journal"));
      const trades = [];
      for await (const trade of journal.list("/api/v1/trades")) trades.push(trade);
      return trades.reverse();
    },
  };
}
