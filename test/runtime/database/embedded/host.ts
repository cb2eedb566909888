// Stands in for the server: holds a database, and at Ctrl-C uses it once more before stopping it.
import pg from "pg";
import { startEmbeddedPostgres } from "../../../../server/runtime/database/embedded/start.ts";

const database = await startEmbeddedPostgres({ dataDir: process.argv[2], durable: process.argv[3] === "durable" });
process.once("SIGINT", async () => {
  const client = new pg.Client(database.url);
  await client.connect();
  await client.query("create table drained ()");
  await client.end();
  await database.stop();
});
console.log(database.url);
