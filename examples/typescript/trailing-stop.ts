// A bot that buys, follows the price up with a stop 5% below its peak, and sells when the stop is reached.
import { type GatewayClient, type Schemas, unwrap } from "tradefloor/gateway";

const ETHER = { market: "Crypto", symbol: "ETH/USDT" } as const;
const QUANTITY = 10;
const TRAIL = 0.05;

/** How to sell once the price has reached `stop`. */
export type Exit = (stop: number) => Pick<Schemas["NewOrder"], "order_type" | "limit_price">;

/** The bug: it takes no less than 1% below the stop. After a crash nobody pays that, and the order just rests. */
export const sellNearTheStop: Exit = (stop) => ({ order_type: "limit", limit_price: Math.floor(stop * 0.99) });

/** The fix: a stop is there to get out, so it takes the price that there is. */
export const sellAtMarket: Exit = () => ({ order_type: "market" });

export class TrailingStop {
  readonly #gateway: GatewayClient;
  readonly #exit: Exit;
  #state: "waiting" | "holding" | "done" = "waiting";
  #peak = 0;

  constructor(gateway: GatewayClient, exit: Exit) {
    this.#gateway = gateway;
    this.#exit = exit;
  }

  /** Call it every few minutes. */
  async tick(): Promise<void> {
    const { price } = (await unwrap(this.#gateway.GET("/api/agent/v1/price", { params: { query: ETHER } }))).data;
    if (price === null) return;
    this.#peak = Math.max(this.#peak, price);
    const stop = this.#peak * (1 - TRAIL);

    if (this.#state === "waiting") {
      if (await this.#place({ side: "buy" })) this.#state = "holding";
    } else if (this.#state === "holding" && price <= stop) {
      if (await this.#place({ side: "sell", ...this.#exit(stop) })) this.#state = "done";
    }
  }

  /** Whether the exchange accepted the order. If not, the next tick tries again. */
  async #place(order: Pick<Schemas["NewOrder"], "side" | "order_type" | "limit_price">): Promise<boolean> {
    const body = { ...ETHER, qty: QUANTITY, ...order };
    const { data } = await unwrap(this.#gateway.POST("/api/agent/v1/quick-trade/orders", { body }));
    return ("duplicate" in data ? data.previous : data).status !== "rejected";
  }
}
