import { createBrokerageClient, type Schemas } from "../../../generated/brokerage/client.ts";
import type { Schemas as Platform } from "../../../generated/platform/client.ts";
import { updatesAfter } from "../../../server/apis/brokerage/orders/updates.ts";
import { ok, type TestServer } from "../../support/server.ts";
import { csvOf, type Row } from "../../trading/exchange/floor.ts";

export const MINUTE = 60_000;
let symbols = 0;

/** A new symbol whose last minute closed just now at 100, and which then has these minutes. */
export async function listed(server: TestServer, market: "USStock" | "Crypto", ...rows: (Row | null)[]) {
  const name = `S${symbols++}`;
  const nowMs = (await server.runtime.clock.now()).getTime();
  const symbol = market === "Crypto" ? `${name}/USD` : name;
  await server.importCandles(market, symbol, csvOf(nowMs - MINUTE, [100, ...rows], MINUTE), "1m");
  return symbol;
}

export async function newTrader(server: TestServer, terms?: Platform["TermChanges"]) {
  const user = await server.createUser();
  const api = createBrokerageClient(user.on("brokerage"));
  const params = { path: { userId: user.id, api: "brokerage" as const } };
  const setTerms = (body: Platform["TermChanges"]) =>
    ok(server.admin.PATCH("/v1/users/{userId}/accounts/{api}", { params, body }));
  if (terms) await setTerms(terms);
  /** A market buy of 10 for the day, unless `fields` say otherwise. */
  const send = (symbol: string, fields: Partial<Schemas["NewOrder"]> = {}) => {
    const size = "notional" in fields ? {} : { qty: 10 };
    const type = fields.limit_price ? "limit" : "market";
    const time_in_force = symbol.includes("/") ? "gtc" : "day";
    return api.POST("/v2/orders", { body: { symbol, side: "buy", type, time_in_force, ...size, ...fields } });
  };
  const at = (order_id: string) => ({ params: { path: { order_id } } });
  return {
    user,
    api,
    setTerms,
    send,
    place: (...order: Parameters<typeof send>) => ok(send(...order)),
    /** As its status, its code and its message. */
    async refusal(...order: Parameters<typeof send>) {
      const { response, error } = await send(...order);
      return `${response.status} ${error?.code} ${error?.message}`;
    },
    order: ({ id }: { id: string }) => ok(api.GET("/v2/orders/{order_id}", at(id))),
    cancel: ({ id }: { id: string }) => api.DELETE("/v2/orders/{order_id}", at(id)),
    replace: ({ id }: { id: string }, body: Schemas["OrderChanges"]) =>
      api.PATCH("/v2/orders/{order_id}", { ...at(id), body }),
    orders: (query = {}) => ok(api.GET("/v2/orders", { params: { query } })),
    account: () => ok(api.GET("/v2/account")),
    positions: () => ok(api.GET("/v2/positions")),
    history: (query = {}) => ok(api.GET("/v2/account/portfolio/history", { params: { query } })),
    activities: (query = {}) => ok(api.GET("/v2/account/activities", { params: { query } })),
    /** What the stream has to send, each as its event, its order's type and any fill. */
    async events() {
      const rows = await updatesAfter(server.runtime, user.id, 0, 1000);
      return rows.map(
        ({ update: { event, order, qty, price } }) => `${event} ${order.type}${qty ? ` ${qty} at ${price}` : ""}`,
      );
    },
  };
}
