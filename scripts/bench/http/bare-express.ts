// The yardstick: the journal's own two handlers, and so the same SQL, on bare Express. No key is looked up, nothing
// is validated, limited or logged.
import express from "express";
import { journalApi } from "../../../server/apis/journal/api.ts";
import { listen } from "../../../server/http/listen.ts";
import { createDb, createPool } from "../../../server/runtime/database/connect.ts";
import type { Db } from "../../../server/runtime/database/schema.ts";
import { findUser } from "../../../server/runtime/identity/users.ts";
import { createLog } from "../../../server/runtime/log.ts";

const [databaseUrl, readerId, writerId] = process.argv.slice(2);
const pool = createDb(createPool(databaseUrl, createLog("error"), 16));
const [reader, writer] = [await findUser(pool, readerId), await findUser(pool, writerId)];
const key = { scopes: journalApi.keys?.scopes };
// `never`: these two handlers read nothing else of their context.
const contextOf = (db: Db, user: unknown): never =>
  ({ db, now: new Date(), caller: { user, key }, rate: [], requestId: "" }) as never;

const app = express().disable("etag");
app.get("/api/v1/trades", async (_request, response) => {
  response.json(
    (await journalApi.handlers.listTrades({ query: { limit: 50 } } as never, contextOf(pool, reader))).body,
  );
});
app.post("/api/v1/trades", express.json(), async ({ body }, response) => {
  const reply = await pool
    .transaction()
    .execute((db) => journalApi.handlers.createTrade({ body } as never, contextOf(db, writer)));
  response.status(201).json(reply.body);
});
console.log(`listening on ${(await listen("127.0.0.1", 0, app)).url}`);
