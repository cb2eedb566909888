// `prism proxy --errors` in front of the real server: a second validator, independent of the server's own.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, it } from "vitest";
import { launchPrism } from "../../scripts/support/prism.ts";
import { apis as allApis } from "../../server/apis/index.ts";
import { loadContract } from "../../server/http/contract/load.ts";
import { useServer } from "../support/server.ts";
import { Walker, walkable } from "./walker.ts";

// Prism is slow, so only the soak walks every API through it.
const apis = allApis.filter(({ name }) => process.env.SOAK || name === "brokerage" || name === "predictions");
const server = useServer(walkable);
let prism: Awaited<ReturnType<typeof launchPrism>>;

/** Prism takes one document, so each contract goes in under its mount, with its components' names prefixed. */
function allContracts() {
  const merged: any = { openapi: "3.1.0", info: { title: "All", version: "1" }, paths: {}, components: {} };
  for (const { name } of apis) {
    const text = JSON.stringify(loadContract(name)).replace(/"#\/components\/(\w+)\//g, `"#/components/$1/${name}_`);
    const { paths, components } = JSON.parse(text, (key, value) =>
      key === "security" || key === "securitySchemes" ? undefined : value,
    );
    for (const [path, item] of Object.entries(paths)) merged.paths[`/${name}${path}`] = item;
    for (const [kind, group] of Object.entries<object>(components)) {
      for (const [key, value] of Object.entries(group))
        merged.components[kind] = Object.assign(merged.components[kind] ?? {}, { [`${name}_${key}`]: value });
    }
  }
  return merged;
}

beforeAll(async () => {
  const file = join(inject("scratchDir"), "all-contracts.json");
  writeFileSync(file, JSON.stringify(allContracts()));
  prism = await launchPrism("proxy", file, server.url, "--errors");
});
afterAll(() => prism?.stop());

it.each(apis.map((api) => api.name))("%s: creating and reading pass Prism's validation", async (api) => {
  const replies = await new Walker(api, prism.url, await server.createUser()).furnish();
  // Prism holds a whole event stream to the schema of one frame. The server checks each frame as it sends it.
  const whole = replies.filter(({ operation }) => !operation.response(200)?.content?.["text/event-stream"]);
  const violations = whole.filter(({ status, headers }) => status >= 500 || headers.has("sl-violations"));
  expect(
    violations.map(({ operation, text, headers }) => `${operation.id}: ${headers.get("sl-violations") ?? text}`),
  ).toEqual([]);
  expect(replies.filter(({ operation, status }) => operation.method === "POST" && status < 300)).not.toEqual([]);
  expect(replies.filter(({ status }) => status < 300).length).toBeGreaterThan(replies.length / 2);
});
