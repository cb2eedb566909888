// Every list and object that any operation takes, filled with bad items. Cost is judged by how many values get copied,
// which is where it grew with the square of their number.
import { PassThrough, Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { mountApi } from "../../server/http/api.ts";
import { resolve } from "../../server/http/contract/document.ts";
import { inFairShare } from "../../server/http/guards/fair-share.ts";
import { toolsOf } from "../../server/http/mcp/tools.ts";
import { readInput } from "../../server/http/request/input.ts";
import { readBytes } from "../../server/http/request/read-body.ts";
import { Failure } from "../../server/runtime/failure.ts";
import { connectMcp } from "../support/mcp.ts";
import { useServer } from "../support/server.ts";

const ITEMS = 4_000;
/** Four thousand errors, each copied once for every later item, would be eight million. */
const MAX_COPIED = 1_500_000;
const WIDE = Object.fromEntries(Array.from({ length: ITEMS }, (_, at) => [`f${at}`, []]));
const server = useServer();

async function countCopies(work: () => Promise<unknown>) {
  const { concat, flat } = Array.prototype;
  let copied = 0;
  const counting = (copy) =>
    function (this: unknown[], ...args) {
      const result = copy.apply(this, args);
      copied += result.length;
      return result;
    };
  Object.assign(Array.prototype, { concat: counting(concat), flat: counting(flat) });
  try {
    return { outcome: await work().catch((error) => error), copied };
  } finally {
    Object.assign(Array.prototype, { concat, flat });
  }
}

/** For each list and object in the schema, bodies that hold little but a long or wide bad one there. */
function* longBodies(contract, node, place = "body", seen: unknown[] = []): Generator<[string, unknown]> {
  const schema = resolve<any>(contract, node);
  if (seen.includes(schema)) return;
  const inside = (inner, name) => longBodies(contract, inner, name, [...seen, schema]);
  for (const branch of [schema.anyOf, schema.oneOf, schema.allOf].flat().filter(Boolean)) yield* inside(branch, place);
  if (schema.items) {
    for (const item of [{}, true]) yield [`${place}[${item}]`, Array(ITEMS).fill(item)];
    for (const [name, body] of inside(schema.items, `${place}.0`)) yield [name, [body]];
  }
  if (schema.additionalProperties !== undefined) yield [`${place}{}`, WIDE];
  for (const [field, property] of Object.entries(schema.properties ?? {}))
    for (const [name, body] of inside(property, `${place}.${field}`)) yield [name, { [field]: body }];
}

function read(api, operation, body: unknown, query = "") {
  const bytes = Readable.from([Buffer.from(typeof body === "string" ? body : JSON.stringify(body))]);
  const incoming: any = { query, headers: { "content-type": "application/json" }, body: bytes };
  return readInput(incoming, { operation, params: {} }, api.dialect, "sender");
}

const mounted = apis.map((api) => mountApi(api));

describe.each(mounted.map((api) => [api.name, api] as const))("%s", (name, api) => {
  it("refuses long lists and wide objects of bad items with little work", async () => {
    const [costly, done] = [[] as string[], new Set<string>()];
    for (const operation of api.operations.filter(({ body }) => body?.mediaType === "application/json")) {
      for (const [place, body] of longBodies(api.contract, operation.body?.schema)) {
        // Operations that share a part of their body get the same code for it. Only the soak tries more than a third.
        if (!process.env.SOAK && done.size === done.add(place).size) continue;
        if (!process.env.SOAK && done.size % 3 !== 1) continue;
        const { outcome, copied } = await countCopies(() => read(api, operation, body));
        if (copied > MAX_COPIED || (outcome instanceof Error && !(outcome instanceof Failure)))
          costly.push(`${operation.id} ${place}: ${copied} ${outcome}`);
      }
    }
    expect(done.size > 0 || process.env.SOAK).toBeTruthy();
    expect(costly).toEqual([]);
  });

  it.runIf(api.keys)("refuses a long list as any MCP argument that is no part of a body", async () => {
    const client = await connectMcp(`${server.url}/${name}/mcp?tools=all`, (await server.createUser()).keys[name]);
    for (const { listing, operation, argumentOf } of toolsOf(api.operations, api.mcp ?? {})) {
      const parameters = operation.parameters.map((parameter) => argumentOf[parameter.name]);
      if (parameters.length === 0) continue;
      const args = Object.fromEntries(parameters.map((argument) => [argument, Array(ITEMS + 200).fill("a")]));
      const { outcome, copied } = await countCopies(() => client.callTool({ name: listing.name, arguments: args }));
      expect(outcome, listing.name).toMatchObject({
        isError: true,
        content: [{ text: expect.stringContaining("too long") }],
      });
      expect(copied, listing.name).toBeLessThan(MAX_COPIED);
    }
  });
});

const journal = mounted.find(({ name }) => name === "journal")!;
const operationAt = (method: string, path: string) => journal.routes.match(method, path).operation;

it("still names every bad field of a long list that has few", async () => {
  const entries: object[] = Array(5_000).fill({ price: 1, quantity: 1 });
  entries[3] = { ...entries[3], price: "x" };
  entries[4_900] = { ...entries[4_900], quantity: [] };
  const failure = await read(journal, operationAt("PUT", "/api/v1/trades/1/executions"), { entries }).catch(
    (error) => error,
  );
  expect(failure.issues.map(({ field }) => field)).toEqual(
    expect.arrayContaining(["entries.3.price", "entries.4900.quantity"]),
  );
});

it("reads a parameter that is repeated many times without copying its list", async () => {
  const listing = operationAt("GET", "/api/v1/trades");
  expect((await countCopies(() => read(journal, listing, "", "symbol=a&".repeat(1_800)))).copied).toBeLessThan(10_000);
});

it("refuses too many values, or fields in one object, before parsing them", async () => {
  const operation = operationAt("POST", "/api/v1/trades");
  await expect(read(journal, operation, `[${"0,".repeat(300_001)}`)).rejects.toThrow("more than 300000 JSON values");
  await expect(read(journal, operation, { notes: ',"'.repeat(300_001) })).rejects.not.toThrow("JSON values");
  const wide = Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [`f${at}`, 0]));
  await expect(read(journal, operation, wide)).rejects.toThrow("more than 10000 fields");
  await expect(read(journal, operation, { tags: Array(10_001).fill({ a: {} }) })).rejects.not.toThrow("10000 fields");
});

it("reads two of a user's large bodies at once, and holds up no small one and no other user's", async () => {
  const [operation, answered] = [operationAt("POST", "/api/v1/trades"), [] as string[]];
  function upload(name: string, id: string, chunks: number, isWhole = true) {
    const body = new PassThrough();
    const request: any = { operation, caller: { user: { id } } };
    const reading = async (whenLarge) => ({ body: await readBytes({ body, headers: {} }, 2 ** 20, whenLarge) }) as any;
    const done = inFairShare(request, reading, async ({ body }: any) => answered.push(`${name} ${body.length}`));
    for (let count = 0; count < chunks; count++) body.write(Buffer.alloc(16_384));
    if (isWhole) body.end();
    return { body, done };
  }
  const [first, second] = [upload("first", "a", 4, false), upload("second", "a", 4, false)];
  const third = upload("third", "a", 4);
  await Promise.all([upload("small", "a", 1).done, upload("other", "b", 4).done]);
  await setImmediate();
  expect(answered.splice(0).sort()).toEqual(["other 65536", "small 16384"]);

  first.body.destroy(new Error("gone"));
  await expect(first.done).rejects.toThrow("cut short");
  await third.done;
  second.body.end();
  await second.done;
  expect(answered).toEqual(["third 65536", "second 65536"]);
});
