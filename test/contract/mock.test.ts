import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findBundles } from "../../mock/bundles.ts";
import { type Mock, startMock } from "../../mock/start.ts";
import { type Contract, credentialsOf, operationsOf, resolve } from "../../server/http/contract/document.ts";
import { QUICK_TO_COMPILE } from "../../server/runtime/schemas.ts";
import { exampleRequest } from "./example-request.ts";

let mock: Mock;
beforeAll(async () => {
  mock = await startMock({ port: 0 });
});
afterAll(() => mock.stop());

const ajv = new Ajv2020({ ...QUICK_TO_COMPILE, inlineRefs: false, strict: false, allErrors: true, logger: false });
addFormats(ajv);

const apis = [...findBundles()].map(([api, bundle]) => {
  const contract: Contract = JSON.parse(readFileSync(bundle, "utf8"));
  ajv.addSchema({ components: { schemas: contract.components.schemas } }, api);
  const asked = new Set<string>();
  const operations = operationsOf(contract).map((operation) => {
    const { operationId: id, responses, requestBody = {} } = operation.definition;
    const request = () => exampleRequest(`${mock.url}/${api}`, contract, operation);
    return {
      id,
      // Operations share most of their refusals. `npm test` asks for each once, and the soak at every operation.
      statuses: Object.entries<any>(responses)
        .filter(
          ([status, { $ref }], at) =>
            at === 0 || !$ref || process.env.SOAK || asked.size < asked.add(status + $ref).size,
        )
        .map(([status]) => status),
      isSecured: credentialsOf(contract, operation.definition).length > 0,
      takesJson: "application/json" in (resolve(contract, requestBody).content ?? {}),
      request,
      call(headers: Record<string, string> = {}, body?: string) {
        const changed = new Request(request(), { body, redirect: "manual" });
        for (const [name, value] of Object.entries(headers)) changed.headers.set(name, value);
        return fetch(changed);
      },
      /** Checks a reply against the contract with Ajv, independently of Prism. */
      async expectShape(reply: Response) {
        const declared = responses[reply.status] ?? responses[`${String(reply.status)[0]}XX`];
        const { content } = resolve(contract, declared);
        const text = await reply.text();
        if (!content) return expect(text).toBe("");
        const type = reply.headers.get("content-type") ?? "";
        expect(Object.keys(content)).toContain(type);
        if (!type.includes("json")) return expect(text).not.toBe("");
        const schema = JSON.stringify(content[type].schema).replaceAll('"#/components/', `"${api}#/components/`);
        if (!ajv.getSchema(encodeURIComponent(schema))) ajv.addSchema(JSON.parse(schema), encodeURIComponent(schema));
        expect(ajv.validate(encodeURIComponent(schema), JSON.parse(text)), ajv.errorsText()).toBe(true);
      },
    };
  });
  return { api, operations };
});

describe.each(apis)("$api", ({ operations }) => {
  test.each(operations)("$id answers its example, and each status on request", async (operation) => {
    const reply = await operation.call();
    expect(reply.headers.get("sl-violations")).toBeNull();
    expect(String(reply.status)).toBe(operation.statuses[0]);
    await operation.expectShape(reply);

    for (const status of operation.statuses.slice(1).map((range) => range.replace("XX", "00"))) {
      const preferred = await operation.call({ prefer: `code=${status}` });
      expect(String(preferred.status)).toBe(status);
      await operation.expectShape(preferred);
    }
  });

  test("a call with no credential gets the API's own 401", async () => {
    const operation = operations.find(({ isSecured }) => isSecured)!;
    const { url, method } = operation.request();
    const reply = await fetch(url, { method });
    expect(reply.status).toBe(401);
    await operation.expectShape(reply);
  });

  test.each(["[1]", '{"broken', "null"])("the body %s gets the API's own error and the cause", async (body) => {
    const operation = operations.find(({ takesJson }) => takesJson)!;
    const reply = await operation.call({}, body);
    expect([400, 422]).toContain(reply.status);
    expect(JSON.parse(reply.headers.get("sl-violations")!)[0].location).toEqual(["request", "body"]);
    await operation.expectShape(reply);
  });
});

describe("the mock server", () => {
  const write = apis.flatMap(({ operations }) => operations).find(({ takesJson }) => takesJson)!;

  test.each<[string, Record<string, string>, string?]>([
    ["a broken Content-Type", { "content-type": "a;;=" }],
    ["a broken Accept", { accept: "/;" }],
    ["a broken Prefer", { prefer: "code=teapot" }],
    ["a status that the contract lacks", { prefer: "code=299" }],
    ["an example that the contract lacks", { prefer: "example=absent" }],
    ["a form with no parts", { "content-type": "multipart/form-data; boundary=x" }, "--x"],
    ["a body that is not gzip", { "content-encoding": "gzip" }],
    ["deep nesting", {}, `${"[".repeat(50_000)}${"]".repeat(50_000)}`],
  ])("refuses %s and carries on", async (_, headers, body) => {
    expect(String((await write.call(headers, body)).status)).toMatch(/^4/);
    expect((await write.call()).ok).toBe(true);
  });

  test.each(["/nowhere", `/${apis[0].api}/nowhere`, `/${apis[0].api}/%E0%A4%A`])("%s is a problem", async (path) => {
    const reply = await fetch(mock.url + path);
    expect(reply.headers.get("content-type")).toContain("application/problem+json");
    expect(await reply.json()).toMatchObject({ status: reply.status, detail: expect.any(String) });
    expect([400, 404]).toContain(reply.status);
  });

  test("makes up a reply when asked for a dynamic one", async () => {
    const [example, dynamic] = await Promise.all([write.call(), write.call({ prefer: "dynamic=true" })]);
    expect(dynamic.status).toBe(example.status);
    expect(await dynamic.json()).not.toEqual(await example.json());
  });

  test("a page on another origin may call it", async () => {
    const headers = {
      origin: "http://localhost:5173",
      "access-control-request-method": "POST",
      "access-control-request-headers": "authorization,prefer",
    };
    const reply = await fetch(write.request().url, { method: "OPTIONS", headers });
    expect(reply.headers.get("access-control-allow-origin")).toBe("*");
    expect(reply.headers.get("access-control-allow-headers")).toBe("authorization,prefer");
  });

  test("a port in use gets one clear line", async () => {
    await expect(startMock({ port: Number(new URL(mock.url).port) })).rejects.toThrow(/^.*the port is in use.*$/);
  });
});
