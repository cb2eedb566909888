import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { createGatewayClient } from "../../generated/gateway/client.ts";
import { findBundles } from "../../mock/bundles.ts";
import { type Mock, startMock } from "../../mock/start.ts";
import { vary } from "../../mock/vary.ts";
import { type Contract, credentialsOf, operationsOf, resolve } from "../../server/http/contract/document.ts";
import { loadContract } from "../../server/http/contract/load.ts";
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
            at === 0 || status === "202" || !$ref || process.env.SOAK || asked.size < asked.add(status + $ref).size,
        )
        .map(([status]) => status)
        // A 200 beside a 202 answers a repeat.
        .sort((a, b) => Number(b === "202") - Number(a === "202")),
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
        const [type] = (reply.headers.get("content-type") ?? "").split(";");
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
    await operation.expectShape(await operation.call({ prefer: "dynamic=true, seed=1" }));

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
    ["a broken Accept", { accept: "/;" }],
    ["a broken Prefer", { prefer: "code=teapot" }],
    ["a status that the contract lacks", { prefer: "code=299" }],
    ["an example that the contract lacks", { prefer: "example=absent" }],
    ["a form with no parts", { "content-type": "multipart/form-data; boundary=x" }, "--x"],
    ["deep nesting", {}, `${"[".repeat(50_000)}${"]".repeat(50_000)}`],
  ])("refuses %s and carries on", async (_, headers, body) => {
    expect(String((await write.call(headers, body)).status)).toMatch(/^4/);
    expect((await write.call()).ok).toBe(true);
  });

  test("a path outside every API is a problem document", async () => {
    const reply = await fetch(`${mock.url}/nowhere`);
    expect(reply.headers.get("content-type")).toContain("application/problem+json");
    expect(await reply.json()).toMatchObject({ status: 404, detail: expect.stringContaining("/docs") });
  });

  test("a stream has the frames of a whole job", async () => {
    const gateway = createGatewayClient({ baseUrl: `${mock.url}/gateway`, key: "any" });
    const params = { path: { job_id: "91f4eab8b9f04213bee0c08ec93f9cd8" } };
    const frames = [];
    for await (const frame of gateway.stream("/api/agent/v1/jobs/{job_id}/stream", { params })) frames.push(frame);
    expect(frames.map(({ event }) => event)).toEqual(["snapshot", "progress", "result"]);
    expect(frames.at(-1)).toMatchObject({ data: { status: "succeeded" } });
  });

  test("a dynamic reply is the example at another price, the same for the same seed", async () => {
    const position = async (prefer: string) =>
      (
        await fetch(`${mock.url}/brokerage/v2/positions/AAPL`, { headers: { "APCA-API-SECRET-KEY": "any", prefer } })
      ).json();
    const example = await position("");
    for (const seed of [1, 2, 3]) {
      const varied = await position(`dynamic=true, seed=${seed}`);
      expect(varied).toMatchObject({ symbol: example.symbol, qty: example.qty });
      expect(varied.asset_id).not.toBe(example.asset_id);
      expect(varied.current_price).not.toBe(example.current_price);
      expect(Math.abs(varied.current_price / example.current_price - 1)).toBeLessThan(0.201);
      expect(varied.market_value / varied.qty).toBeCloseTo(varied.current_price, 1);
      expect(await position(`dynamic=true, seed=${seed}`)).toEqual(varied);
    }
  });

  test("a dynamic reply leaves alone what only looks like money", () => {
    const example = { session_open: "0400", point_value: 5, profitFactor: 1.8, open_trades: 3, value: 30 };
    expect(vary(loadContract("journal"), {}, example, "1")).toEqual(example);
  });

  test("a WebSocket is refused with the reason", async () => {
    const socket = new WebSocket(`${mock.url.replace("http", "ws")}/brokerage/stream`);
    const [, reply] = await once(socket, "unexpected-response");
    expect(await text(reply)).toContain("The mock has no WebSockets");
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
