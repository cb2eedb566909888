import { createJournalClient } from "../../../../generated/journal/client.ts";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { ok, type TestServer } from "../../../support/server.ts";

type Fields = Partial<Schemas["NewImport"]>;

/** A new user who imports into their Main account. */
export async function newTrader(server: TestServer, user: Parameters<TestServer["createUser"]>[0] = {}) {
  const connection = (await server.createUser(user)).on("journal");
  const journal = createJournalClient(connection);
  const accountId = (await ok(journal.GET("/api/v1/accounts"))).data.accounts[0].account_id;
  const send = (file: string | Buffer<ArrayBuffer>, fields: Fields = {}) =>
    journal.POST("/api/v1/imports", {
      body: { file: new File([file], "export.csv"), account_id: accountId, ...fields },
    });
  return {
    journal,
    connection,
    accountId,
    send,
    import: async (...request: Parameters<typeof send>) => (await ok(send(...request))).data.import,
    /** Oldest first. */
    trades: async () =>
      (await ok(journal.GET("/api/v1/trades", { params: { query: { limit: 200 } } }))).data.trades.reverse(),
    trade: async (trade_number: number) =>
      (await ok(journal.GET("/api/v1/trades/{trade_number}", { params: { path: { trade_number } } }))).data.trade,
  };
}
