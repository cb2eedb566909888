// What the site tells a reader to run, on the mock and on the server.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, inject, it } from "vitest";
import { type Mock, startMock } from "../../mock/start.ts";
import { loadContract } from "../../server/http/contract/load.ts";
import { Operation } from "../../server/http/contract/operation.ts";
import { packagePath } from "../../server/runtime/package-path.ts";
import { readdress } from "../../server/site/address.ts";
import { clientSample } from "../../server/site/samples.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
let mock: Mock;
beforeAll(async () => {
  mock = await startMock({ port: 0 });
});
afterAll(() => mock.stop());

/** The guide to the WebSockets has no shell steps. */
const guides = readdirSync(packagePath("docs/apis")).filter((file) => file !== "brokerage-streams.md");

/** Each call's status goes to standard error, since a failure inside `$(...)` or a pipe would go unseen. */
const PRELUDE = `set -euo pipefail
curl() { command curl -s -w '%{stderr}%{http_code} %{url}\\n' "$@"; }
sleep() { :; }
`;

it.each(guides)("the first steps of %s run on the mock, in an empty folder", async (guide) => {
  const [, steps] = /^```sh\n(.*?)^```/ms.exec(readFileSync(packagePath("docs/apis", guide), "utf8"))!;
  const cwd = mkdtempSync(join(inject("scratchDir"), "steps-"));
  const script = PRELUDE + steps.replaceAll(":8080", `:${new URL(mock.url).port}`);
  const { stdout, stderr } = await promisify(execFile)("bash", ["-c", script], { cwd });
  const calls = stderr.trim().split("\n");
  expect(calls.filter((call) => !/^20\d /.test(call) || /\/null|\w\/\//.test(call))).toEqual([]);
  expect(stdout).not.toBe("");
});

it.each<[string, string, string | undefined, Record<string, string>?]>([
  ["predictions", "/api/v1/quote", '{"marketId": "fictional-lumizar-phase-3", "action": "BUY_YES"}'],
  ["gateway", "/api/agent/v1/backtests", '{"symbol": "ETH/USDT"}'],
  ["signals", "/api/v1/strategies", '{"name": 5}'],
  ["decisions", "/api/v1/decisions/submit", '{"broken'],
  ["research", "/public/v1/strategies", '{"name": "No Content-Type"}'],
  ["autotrade", "/api/v1/wallets/null/orders", undefined],
  ["brokerage", "/v2/orders", '{"symbol": "AAPL", "side": "hold", "qty": null}'],
  ["brokerage", "/v2/options/contracts", undefined],
  ["journal", "/api/v1/trades?limit=many", undefined],
  ["journal", "/api/v1/%E0%A4%A", undefined],
  ["journal", "/api/v1/trades", undefined, {}],
])("the mock refuses a bad call of %s%s as the server does", async (api, path, body, given) => {
  const key = (await server.createUser()).keys[api];
  const headers = given ?? { authorization: `Bearer ${key}`, "x-api-key": key, "apca-api-secret-key": key };
  const [real, mocked] = await Promise.all(
    [server.url, mock.url].map(async (url) => {
      const reply = await fetch(`${url}/${api}${path}`, { method: body ? "POST" : "GET", headers, body });
      return { status: reply.status, body: (await reply.text()).replace(reply.headers.get("x-request-id")!, "") };
    }),
  );
  expect(String(real.status)).toMatch(/^4/);
  expect(mocked).toEqual(real);
});

it("each sample of the reference runs on the mock", async () => {
  const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
  const env = new Proxy({}, { get: () => "any" });
  const failures: string[] = [];
  for (const api of mock.apis) {
    const client = await import(packagePath("generated", api, "client.ts"));
    const scope = {
      ...client,
      readFile: async () => "text",
      process: { env, argv: ["", "", "file"] },
      console: { log() {} },
    };
    for (const operation of Operation.allOf(loadContract(api))) {
      const sample = readdress(clientSample(api, operation), mock.url).replace(/^import .*?;$/gms, "");
      await AsyncFunction(
        ...Object.keys(scope),
        sample,
      )(...Object.values(scope)).catch((error: Error) => failures.push(`${api} ${operation.id}: ${error.message}`));
    }
  }
  expect(failures).toEqual([]);
});

it.runIf(process.env.SOAK)("each sample of the reference compiles", { timeout: 300_000 }, async () => {
  const folder = join(inject("scratchDir"), "samples");
  mkdirSync(folder);
  for (const api of mock.apis) {
    for (const operation of Operation.allOf(loadContract(api)))
      writeFileSync(join(folder, `${api}-${operation.id}.mts`), clientSample(api, operation));
  }
  const compilerOptions = {
    incremental: false,
    typeRoots: [packagePath("node_modules/@types")],
    paths: { "tradefloor/*": [packagePath("generated/*/client.ts")] },
  };
  const config = { extends: packagePath("tsconfig.json"), compilerOptions, include: ["*.mts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { stdout, code } = await promisify(execFile)(packagePath("node_modules/.bin/tsc"), ["-p", folder]).catch(
    (error) => error,
  );
  expect({ stdout, code }).toEqual({ stdout: "", code: undefined });
});
