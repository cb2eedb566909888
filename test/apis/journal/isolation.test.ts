// Made from the contract: a new operation is covered as soon as it is declared.
import { sql } from "kysely";
import { beforeAll, expect, test } from "vitest";
import { operationsOf, resolve } from "../../../server/http/contract/document.ts";
import { loadContract } from "../../../server/http/contract/load.ts";
import { exampleRequest } from "../../contract/example-request.ts";
import { ok, useServer } from "../../support/server.ts";
import { at, fileForm, type JournalUser, journalUser, NOW } from "./journal-user.ts";

const server = useServer({ clock: NOW });
const contract = loadContract("journal");
const SECRET = "CONFIDENTIAL";

type Ids = Record<string, number>;

/** One of everything, each with `word` in its name. Returns their ids by the name that the contract uses. */
async function furnish(me: JournalUser, word: string): Promise<Ids> {
  const account_id = await me.account(word);
  const copy_group_id = await me.group([{ account_id }, { account_id: me.main }], { name: word });
  const { strategy_id, setups } = await me.strategy({
    name: word,
    setups: [{ name: word, confirmations: [{ name: word }] }],
  });
  const [{ setup_id, confirmations }] = setups;
  const { trade_number } = await me.log({ account_id, strategy_id, setup_id, symbol: word });
  const [tag_id] = await me.tags(word);
  const [{ category_id }] = (await ok<any>(me.put(trade_number, "tags", { tag_ids: [tag_id] }))).data.tags;
  const { screenshot_id } = (await ok(me.upload(trade_number, fileForm(`%PDF-${word}`, "a.pdf", "", { label: word }))))
    .data;
  const { protocol_id, sections } = await me.protocol({ name: word });
  const body = { trade_number, item_values: { [sections[0].items[0].item_id]: "1" } };
  const { response } = (
    await ok(me.api.POST("/api/v1/protocols/{protocol_id}/responses", { ...at({ protocol_id }), body }))
  ).data;
  const { emotion } = (await ok(me.api.POST("/api/v1/emotions", { body: { name: word } }))).data;
  return {
    ...{
      account_id,
      master_account_id: account_id,
      copy_group_id,
      strategy_id,
      setup_id,
      trade_number,
      tag_id,
      category_id,
    },
    ...{ confirmation_id: confirmations[0].confirmation_id, screenshot_id, protocol_id },
    ...{ response_id: response.response_id, emotion_id: emotion.emotion_id! },
  };
}

let intruder: JournalUser;
let theirs: Ids;
let own: Ids;
let before: string[];

/** Every row of every journal table. */
async function rows(): Promise<string[]> {
  const { db } = server.runtime;
  const tables = await sql<{
    name: string;
  }>`select tablename as name from pg_tables where tablename like 'journal%'`.execute(db);
  const dumps = tables.rows.map(({ name }) =>
    sql<{ row: string }>`select ${name} || t::text as row from ${sql.table(name)} t`.execute(db),
  );
  return (await Promise.all(dumps)).flatMap((dump) => dump.rows.map(({ row }) => row));
}

beforeAll(async () => {
  const owner = await journalUser(server);
  // Trade numbers are per user, so the owner's must be one that the intruder never reaches.
  for (let n = 0; n < 9; n++) await owner.log();
  theirs = await furnish(owner, SECRET);
  before = await rows();
  intruder = await journalUser(server);
  own = await furnish(intruder, "Mine");
});

/** For each id that a schema can hold, at any depth, the least value that carries the owner's id there. */
function* carriers(reference: any, name = ""): Generator<any> {
  const schema = resolve<any>(contract, reference);
  if (schema.items) for (const item of carriers(schema.items, name.replace(/s$/, ""))) yield [item];
  else if (name in theirs) yield theirs[name];
  for (const [field, property] of Object.entries(schema.properties ?? {})) {
    for (const value of carriers(property, field)) yield { [field]: value };
  }
}

const withIds = (value: any, ids: Ids) => JSON.parse(JSON.stringify(value), (name, inner) => ids[name] ?? inner);

async function call(
  operation: ReturnType<typeof operationsOf>[number],
  pathIds: Ids,
  overrides: object = {},
  query = "",
) {
  const example = exampleRequest("http://example.invalid", contract, operation);
  const path = operation.path.replace("/api/v1", "").replace(/\{(\w+)\}/g, (_, name) => String(pathIds[name]));
  let body: any;
  if (example.headers.get("content-type") === "application/json") {
    body = JSON.stringify({ ...withIds(await example.json(), own), ...overrides });
  } else if (example.body) {
    const needsAccount = (await example.formData()).has("account_id");
    body = fileForm("%PDF-1.7", "a.pdf", "", { ...(needsAccount && { account_id: own.account_id }), ...overrides });
  }
  const response = await intruder.fetch(path + query, { method: operation.method, body });
  const text = await response.text();
  expect(text).not.toContain(SECRET);
  return { status: response.status, text };
}

test.each(operationsOf(contract).map((operation) => [operation.definition.operationId, operation] as const))(
  "%s neither shows nor changes another user's data",
  async (_, operation) => {
    const { parameters = [], requestBody = {} } = operation.definition;
    const declared = parameters.map((parameter) => resolve(contract, parameter));
    const inPath = declared.filter((parameter) => parameter.in === "path").map(({ name }) => name);
    if (operation.method === "GET") expect((await call(operation, own)).status).toBe(200);
    if (inPath.length > 0) expect((await call(operation, theirs)).status).toBe(404);
    for (const name of inPath) expect((await call(operation, { ...own, [name]: theirs[name] })).status, name).toBe(404);
    for (const { name } of declared.filter((parameter) => parameter.in === "query" && parameter.name in theirs)) {
      expect((await call(operation, own, {}, `?${name}=${theirs[name]}`)).text).not.toContain("Mine");
    }

    const [media] = Object.values(resolve<any>(contract, requestBody).content ?? {}) as any[];
    for (const carrier of media ? carriers(media.schema) : []) {
      const isResponse = "trade_number" in carrier;
      const { status, text } = await call(operation, own, {
        ...carrier,
        ...(isResponse && { status: "draft", item_values: {} }),
      });
      expect([400, 404], JSON.stringify(carrier)).toContain(status);
      expect(text).toMatch(/_id|trade_number|Account not found/);
    }
    const after = new Set(await rows());
    expect(before.filter((row) => !after.has(row))).toEqual([]);
  },
);
