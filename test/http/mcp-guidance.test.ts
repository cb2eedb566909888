import { expect, test } from "vitest";
import { apiNames } from "../../generated/api-names.ts";
import { cross, tenant } from "../apis/gateway/agent.ts";
import { connectMcp } from "../support/mcp.ts";
import { useServer } from "../support/server.ts";

const server = useServer({ clock: "2025-03-01T00:00:00Z" });
const listed = async (api: string, choice = ""): Promise<{ name: string; description: string }[]> =>
  ((await (await fetch(`${server.url}/${api}/mcp/tools?tools=${choice}`)).json()) as any).tools;

test.each([["journal", "everyday"], ...apiNames.map((api) => [api, ""])])(
  "the tools of %s %s point only to tools on the same list",
  async (api, choice) => {
    const tools = await listed(api, choice);
    const named = tools.flatMap(
      ({ description }) => description.match(/(?<=`)(get|list|create|update|submit|run|replace)_\w+(?=`)/g) ?? [],
    );
    expect(named.length).toBeGreaterThan(3);
    expect(tools.map(({ name }) => name)).toEqual(expect.arrayContaining(named));
  },
);

test("the journal has a short list, and an API without one gives its usual tools", async () => {
  expect(await listed("journal", "everyday")).toHaveLength(15);
  expect(await listed("research", "everyday")).toEqual(await listed("research"));
});

test("a brief backtest keeps its figures and drops its long lists", async () => {
  const agent = await tenant(server);
  const run = { code: cross, symbol: "BTC/USDT", timeframe: "4H", start_date: "2024-01-01", end_date: "2024-12-31" };
  const { totalReturn } = await agent.run("/backtests", run);
  const [{ job_id }] = await agent.get("/jobs");
  const client = await connectMcp(`${server.url}/gateway/mcp`, agent.user.keys.gateway);
  const read = (brief: unknown): Promise<any> => client.callTool({ name: "get_job", arguments: { job_id, brief } });
  const { content, structuredContent } = await read(true);
  expect(structuredContent.result).toMatchObject({ totalReturn, trades: { length: 3 } });
  expect(content[0].text.length).toBeLessThan(4_000);
  expect(content[1].text).toMatch(/trades shows its first 3 of \d+/);
  expect((await read(false)).structuredContent.result.trades.length).toBeGreaterThan(3);
  expect((await read("yes")).isError).toBe(true);
  await client.close();
});
