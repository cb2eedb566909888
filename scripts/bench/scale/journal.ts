import { adminToken } from "../../support/process.ts";
import { copyRow, inTurn, NOW, PAST, type Prepare, reads, sender } from "./subject.ts";

export const journal: Prepare = async ({ url, createUser }, db) => {
  const user = await createUser();
  const send = sender(`${url}/journal/api/v1`, { "X-API-Key": user.keys.journal });
  const platform = sender(`${url}/platform/v1`, { Authorization: `Bearer ${adminToken}` });
  const { data } = await send<{ data: { accounts: { account_id: number }[] } }>("/accounts");
  const trade = {
    account_id: data.accounts[0].account_id,
    trade_date: NOW,
    symbol: "MES",
    direction: "long",
    net_pnl: 5,
  };
  const create = (): Promise<unknown> => send("/trades", trade);
  await create();
  await send("/accounts", { name: "Unused", currency: "USD" });
  await send("/usage");
  return {
    async grow(count): Promise<void> {
      const times = { trade_date: PAST, realized_at: PAST, created_at: PAST };
      const varied = {
        symbol: inTurn("MES", "MNQ", "MCL"),
        direction: inTurn("long", "short"),
        net_pnl: "n % 81 - 40",
      };
      await copyRow(db, "journal_trades", count, { ...times, ...varied, trade_number: "1000 + n" });
      await copyRow(
        db,
        "request_log",
        count,
        { at: "at - n * interval '10 minutes'" },
        "id = (select min(id) from request_log where api = 'journal')",
      );
    },
    requests: {
      ...reads(send, [
        "/trades",
        "/trades?symbol=MNQ&direction=short",
        "/trades?outcome=win",
        "/trades?from=2024-12-01&to=2024-12-02",
        // Filters that match nothing are the worst case: no full page ends the search early.
        "/trades?symbol=NONE",
        "/trades?account=Unused",
        "/trades?grade=A",
        "/trades?pnl_min=1000",
        "/trades?is_copy=true",
        "/trades/1",
        "/accounts",
        "/usage",
      ]),
      ...reads(platform, [`/users/${user.id}/requests`, `/users/${user.id}/requests?failed=true`]),
      "create a trade": create,
      "edit a trade": () => send("/trades/1", { general_notes: "Late" }, "PATCH"),
    },
  };
};
