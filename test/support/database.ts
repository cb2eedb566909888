import { randomBytes } from "node:crypto";
import pg from "pg";
import { inject } from "vitest";

export async function onPostgres(statement: string, url = inject("postgresUrl")) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

const created: string[] = [];

export async function dropDatabases() {
  for (const name of created.splice(0)) await onPostgres(`drop database if exists ${name} with (force)`);
}

/** A database of its own on the run's PostgreSQL: migrated, or with `empty`, bare. It lasts as long as the file. */
export async function createDatabase({ empty = false } = {}) {
  const name = `test_${randomBytes(8).toString("hex")}`;
  await onPostgres(
    `create database ${name} template ${empty ? "template0" : "template_tradefloor"} strategy file_copy`,
  );
  created.push(name);
  return { name, url: Object.assign(new URL(inject("postgresUrl")), { pathname: `/${name}` }).href };
}
