import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { SSEClientTransport } from "@modelcontextprotocol/sdk/client/sse.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { bridgeHttp } from "../../server/cli/mcp-bridge.ts";
import { issueKey } from "../../server/runtime/identity/keys.ts";
import { findUser } from "../../server/runtime/identity/users.ts";
import { connectMcp } from "../support/mcp.ts";
import { useServer } from "../support/server.ts";
import { notesApi } from "./notes-api.ts";

const notes = notesApi();
const withSessions = { ...notesApi({ mcp: { keyIn: () => undefined }, start: undefined }), name: "sessioned" };
withSessions.keys = { ...notes.keys!, api: "sessioned" };
const server = useServer({ apis: [...apis, notes, withSessions], settings: { TRADEFLOOR_MCP_MAX_SESSIONS: "8" } });
const names = async (client: Client) => (await client.listTools()).tools.map((tool) => tool.name);
afterEach(() => vi.useRealTimers());

it("runs tools through the pipeline, validation and idempotency included", async () => {
  const client = await connectMcp(`${server.url}/notes/mcp`, (await server.createUser()).keys.notes);
  expect(await names(client)).toEqual(["list_notes", "add_note"]);
  const add = (args: Record<string, unknown>) => client.callTool({ name: "add_note", arguments: args });
  expect((await add({ text: "hi", idempotency_key: "k" })).structuredContent).toEqual({ text: "hi" });
  await add({ text: "hi", idempotency_key: "k" });
  expect(await add({ text: 1 })).toMatchObject({ isError: true, structuredContent: { fields: ["text"] } });
  expect((await client.callTool({ name: "list_notes" })).content).toEqual([{ type: "text", text: '[{"text":"hi"}]' }]);
  expect((await client.callTool({ name: "list_notes", arguments: { limt: 1 } })).isError).toBe(true);
  expect((await client.listResourceTemplates()).resourceTemplates).toEqual([]);
  const [{ uri }] = (await client.listResources()).resources;
  expect((await client.readResource({ uri })).contents[0]).toMatchObject({ text: expect.stringContaining("addNote") });
});

it("needs a key, and offers only what its scopes allow", async () => {
  await expect(connectMcp(`${server.url}/notes/mcp`)).rejects.toThrow(/No credential/);
  const user = (await findUser(server.runtime.db, (await server.createUser()).id))!;
  const { token } = await server.transact((context) =>
    issueKey(context, notes.keys!, user, { name: "k", scopes: ["read"] }),
  );
  const client = await connectMcp(`${server.url}/notes/mcp`, token);
  expect(await names(client)).toEqual(["list_notes"]);
  await expect(client.callTool({ name: "add_note", arguments: { text: "" } })).rejects.toThrow("needs the scope write");
});

it("says how to get a tool that is not offered by default", async () => {
  const client = await connectMcp(`${server.url}/gateway/mcp`, (await server.createUser()).keys.gateway);
  await expect(client.callTool({ name: "place_order" })).rejects.toThrow("Connect with ?tools=all");
  await expect(client.callTool({ name: "place" })).rejects.toThrow("No tool is named place.");
});

it("bounds sessions and evicts idle ones", async () => {
  const open = () => connectMcp(`${server.url}/sessioned/mcp`);
  const [first] = [await open(), await open()];
  expect(await first.callTool({ name: "list_notes" })).toMatchObject({ isError: true });
  await expect(open()).rejects.toThrow(/Too many MCP sessions/);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 31 * 60_000 });
  await expect(first.listTools()).rejects.toThrow(/Invalid or expired MCP session/);
  expect(await names(await open())).toContain("add_note");
});

it.each([
  ["sse", "/sse", SSEClientTransport],
  ["streamable-http", "/mcp", StreamableHTTPClientTransport],
] as const)("bridges the %s transport", async (transport, path, Transport) => {
  const upstream = { url: new URL(`${server.url}/notes/mcp`), key: (await server.createUser()).keys.notes };
  const listener = await bridgeHttp(upstream, transport, "127.0.0.1", 0);
  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close().then(() => listener.close(0)));
  await client.connect(new Transport(new URL(listener.url + path)));
  expect((await client.callTool({ name: "add_note", arguments: { text: "hi" } })).structuredContent).toEqual({
    text: "hi",
  });
});

it.each([...apis, notes].filter((api) => api.keys).map((api) => api.name))(
  "%s has tools with distinct names and whole schemas",
  async (api) => {
    const { tools } = await (await fetch(`${server.url}/${api}/mcp/tools?tools=all`)).json();
    for (const { inputSchema } of tools) {
      for (const [, target] of JSON.stringify(inputSchema).matchAll(/"\$ref":"#\/([^"]+)"/g)) {
        expect(inputSchema).toHaveProperty(target.split("/"));
      }
    }
    // OpenAI and Vertex refuse a whole list of tools for one such pattern.
    expect(JSON.stringify(tools)).not.toContain("\\p{");
    expect(new Set(tools.map((tool: any) => tool.name)).size).toBe(tools.length);
    const client = await connectMcp(`${server.url}/${api}/mcp?tools=all`, (await server.createUser()).keys[api]);
    expect((await client.listTools()).tools).toEqual(tools);
  },
);

it("has the bridge open a new session when the server has dropped the old one", async () => {
  const upstream = { url: new URL(`${server.url}/sessioned/mcp`), key: (await server.createUser()).keys.sessioned };
  const idle = (hours: number) => vi.setSystemTime(Date.now() + hours * 3_600_000);
  idle(2);
  const listener = await bridgeHttp(upstream, "sse", "127.0.0.1", 0);
  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close().then(() => listener.close(0)));
  await client.connect(new SSEClientTransport(new URL(`${listener.url}/sse`)));
  await names(client);
  idle(1);
  expect(await Promise.all([names(client), names(client)])).toEqual(Array(2).fill(["list_notes", "add_note"]));
});

it("cuts a result's lists when asked to, and says so", async () => {
  const key = (await server.createUser()).keys.gateway;
  const call = async (query: string): Promise<any> =>
    (await connectMcp(`${server.url}/gateway/mcp${query}`, key)).callTool({
      name: "get_klines",
      arguments: { market: "Crypto", symbol: "BTC/USDT" },
    });
  const [whole, cut] = [await call(""), await call("?max_chars=5000")];
  expect(whole.content).toHaveLength(1);
  expect(cut.content[0].text.length).toBeLessThanOrEqual(5000);
  expect(JSON.parse(cut.content[0].text)).toEqual(cut.structuredContent);
  expect(cut.content[1].text).toMatch(/cut to 5000 characters: klines shows its first \d+ of 300/);
});
