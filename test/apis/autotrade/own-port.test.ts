import { expect, test } from "vitest";
import { useServer } from "../../support/server.ts";
import { atMarket, mint, newTrader, usd } from "./trader.ts";

const server = useServer({ ownPorts: { autotrade: 0 } });

test("on the wall clock, a client that drops the path prefix and sends bare POSTs can trade", async () => {
  const me = await newTrader(server, { SOL: 2 });
  const call = async (method: string, path: string, body?: object) => {
    const headers = { "X-API-Key": me.key, ...(body && { "Content-Type": "application/json" }) };
    const url = new URL(`/api/v1/${path}`, server.running.ownUrls.autotrade);
    return (await fetch(url, { method, headers, body: JSON.stringify(body) })).json();
  };
  const user = `users/${me.userId}`;
  const payload = { type: "buy", amount: usd(5), trigger: atMarket };
  const stopLosses = [{ percentage: 100, lossPercentage: 40 }];
  const placed = await call("POST", `wallets/${me.walletId}/orders`, {
    tokenAddress: mint.SOL,
    type: "buy",
    payload,
    stopLosses,
  });
  const stop = `${user}/orders/${placed.data.data.dependants[0].order.id}`;
  expect((await call("POST", `${stop}/pause`)).data.status).toBe("paused");
  expect((await call("POST", `${stop}/activate`)).data.status).toBe("active");

  const [{ thesisId }] = (await call("GET", `${user}/positions?status=active`)).data;
  expect((await call("POST", `${user}/positions/${thesisId}/close`)).data).toMatchObject({ cancelled: 1 });
  const { data, nextCursor } = await call("GET", `wallets/${me.walletId}/transactions?page=1&pageSize=9&limit=3`);
  expect(data).toMatchObject([{ txType: "sell" }, { txType: "buy" }, { txType: "swap" }]);
  expect(nextCursor).toEqual(expect.any(String));
  expect((await call("GET", "nowhere")).error.code).toBe("not_found");
});
