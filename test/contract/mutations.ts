// Bad input for one operation, made from its contract.
import type { Operation } from "../../server/http/contract/operation.ts";
import type { Call, Walker } from "./walker.ts";

export type Mutation = [name: string, change: (call: Call) => void];

const forgedCursor = Buffer.from('["trades.1",9007199254740991,-1]').toString("base64url");
const texts = [
  "",
  " ",
  "\0",
  "a\0b",
  "\ud800",
  "💥".repeat(9),
  "x".repeat(5000),
  "' or 1=1 --",
  "%_\\",
  "__proto__",
  "constructor",
  "<b>\r\n=1+1",
];
const dates = [
  "2026-02-30",
  "2026-02-30T10:00:00Z",
  "0000-01-01",
  "0000-01-01T00:00:00Z",
  "9999-12-31",
  "9999-12-31T23:59:59Z",
  "2026-06-30T23:59:60Z",
  "2026-01-01T00:00:00+23:59",
];
const numbers = [0, -1, 0.5, 1e-300, 1e-9, 2 ** 31, 2 ** 53 + 2, 1e21, 1e308, -1e308];
const wrongTypes = [null, true, [], {}, [[]], [null], "abc", 7];

function valuesFor(walker: Walker, node: any, name: string): unknown[] {
  const schema = walker.schemaOf(node);
  const branches = [schema, ...(schema.anyOf ?? schema.oneOf ?? []).map((branch: any) => walker.schemaOf(branch))];
  const types = branches.flatMap((branch) => branch.type ?? ["string", "number"]);
  const bounds = branches
    .flatMap(({ minimum, maximum, exclusiveMinimum }) => [minimum, maximum, exclusiveMinimum])
    .filter((bound) => bound !== undefined);
  const isText = types.includes("string") && !schema.enum;
  return [
    ...wrongTypes,
    ...(schema.enum ?? []),
    ...bounds.flatMap((bound) => [bound - 1, bound, bound + 1]),
    ...(types.includes("number") || types.includes("integer") ? numbers : []),
    ...(isText
      ? [...texts, ...(schema.maxLength < 100_000 ? [0, 1].map((more) => "9".repeat(schema.maxLength + more)) : [])]
      : []),
    ...(isText && (/date|time/.test(schema.format ?? "") || /date|time|from|to$|at$|start|end|cutoff/i.test(name))
      ? dates
      : []),
    ...(/cursor/i.test(name) ? ["AAAA", "e30", forgedCursor] : []),
  ];
}

/** Each place in the body: the fields that the schema declares, and deeper where the example goes deeper. */
function* places(walker: Walker, node: any, example: any, path: string[] = []): Generator<[string[], any]> {
  const schema = walker.schemaOf(node);
  if (path.length > 0) yield [path, schema];
  if (example === null || typeof example !== "object" || example instanceof Blob) return;
  const names = Array.isArray(example)
    ? Object.keys(example).slice(0, 2)
    : Object.keys({ ...schema.properties, ...example });
  for (const name of names)
    yield* places(walker, schema.properties?.[name] ?? schema.items, example[name], [...path, name]);
}

function put(path: string[], value: unknown) {
  return (call: Call) => {
    path.slice(0, -1).reduce((parent, name) => parent[name], call.body)[path.at(-1)!] = value;
  };
}

function wholeBodies({ body }: Operation): Mutation[] {
  if (!body) return [];
  const raw = (name: string, content: BodyInit, type?: string): Mutation => [
    `body: ${name}`,
    (call) => {
      call.raw = content;
      if (type) call.headers["content-type"] = type;
    },
  ];
  const part = '--x\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\na,b';
  return [
    ...["", "null", "[]", "7", '"text"', "{", '{"__proto__":{"admin":true}}', '{"a":1e999}', '{"\\ud800":1}'].map(
      (text) => raw(text, text),
    ),
    raw("deep nesting", "[".repeat(20_000) + "]".repeat(20_000)),
    raw("not UTF-8", new Uint8Array([0xff, 0xfe, 0x00, 0x7b])),
    raw("a form with no boundary", part, "multipart/form-data"),
    raw("a form that is cut short", part, "multipart/form-data; boundary=x"),
    raw("another type", "a=1", "application/x-www-form-urlencoded"),
    ...(body.maxBytes <= 2 ** 24 ? [raw("oversized", new Uint8Array(body.maxBytes + 1))] : []),
  ];
}

export function mutationsOf(walker: Walker, operation: Operation, example: Call): Mutation[] {
  const label = (value: unknown) => JSON.stringify(value).slice(0, 40);
  const groups = { path: "params", query: "query", header: "headers" } as const;
  const parameters = operation.parameters.flatMap(({ name, in: place, schema }) =>
    [...valuesFor(walker, schema, name), "1e999", "NaN"]
      .map((value) => (typeof value === "string" ? value : JSON.stringify(value)))
      .filter((text) => place !== "header" || /^[ -~]*$/.test(text))
      .map(
        (text): Mutation => [
          `${name}=${label(text)}`,
          (call) => Object.assign(call[groups[place]], { [place === "header" ? name.toLowerCase() : name]: text }),
        ],
      ),
  );
  const fields = [...places(walker, operation.body?.schema, example.body)].flatMap(([path, schema]) => [
    ...valuesFor(walker, schema, path.at(-1)!).map(
      (value): Mutation => [`${path.join(".")}: ${label(value)}`, put(path, value)],
    ),
    [`${path.join(".")}: absent`, put(path, undefined)] as Mutation,
  ]);
  return [...parameters, ...fields, ...wholeBodies(operation)];
}
