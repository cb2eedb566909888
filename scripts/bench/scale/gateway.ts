import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

export const gateway: Prepare = async ({ url, createUser }, db) => {
  const user = await createUser();
  const baseUrl = `${url}/gateway/api/agent/v1`;
  const admin = sender(baseUrl, { Authorization: `Bearer ${user.session_token}` });
  const send = sender(baseUrl, { Authorization: `Bearer ${user.keys.gateway}` });
  const order = { market: "Crypto", symbol: "BTC/USDT", side: "buy", qty: 0.0001 };
  const buy = (): Promise<unknown> => send("/quick-trade/orders", order);
  await buy();
  await admin("/admin/audit");
  return {
    async grow(count): Promise<void> {
      await copyRow(db, "gateway_orders", count, { uid: "md5(n::text)", created_at: PAST });
      await copyRow(db, "request_log", count, {}, "api = 'gateway' and key_id is not null");
    },
    requests: {
      ...reads(send, ["/portfolio/paper-orders", "/portfolio/positions"]),
      ...reads(admin, ["/admin/audit"]),
      "a market order": buy,
    },
  };
};
