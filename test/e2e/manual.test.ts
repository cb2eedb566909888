// The commands and the example that the manual shows, run as written but for their ports.
import { exec, spawn } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, inject, it, onTestFinished } from "vitest";
import { scratchFolder, watch } from "../../scripts/support/process.ts";
import { packagePath } from "../../server/runtime/package-path.ts";

const blocksOf = (page: string, language: string) =>
  [...readFileSync(packagePath(page), "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code.trim(),
  );

it("the README's commands get a newcomer through a crash, to imported trades and to the mock, and each guide to its first result", async () => {
  const cwd = scratchFolder();
  for (const name of ["package.json", "scripts", "examples"]) symlinkSync(packagePath(name), join(cwd, name));
  const env = { ...process.env, DATABASE_URL: "", TRADEFLOOR_ADMIN_TOKEN: "" };
  const background = async (command: string) => {
    const started = watch(spawn("sh", ["-c", `exec ${command}`], { cwd, env }));
    onTestFinished(async () => void (await started.stop()));
    const [, url] = await started.printed(/listening on (\S+)\n/);
    return { ...started, url };
  };
  const [startReplay, crash, firstSteps, mock, ...others] = blocksOf("README.md", "sh");
  expect(others).toEqual([]);
  let server = await background(`${startReplay} --port 0`);
  const run = async (script: string) =>
    (
      await promisify(exec)(
        `set -e\n${script.replaceAll("http://127.0.0.1:8080", server.url).replaceAll("curl ", "curl -s --fail-with-body ")}`,
        { cwd, env, shell: "bash" },
      )
    ).stdout;

  const [exit, entry] = JSON.parse((await run(crash)).split("\n").at(-1)!);
  const promised = `The order bought at ${entry.price}, and the stop at 660 sold at ${exit.price}.`;
  expect(readFileSync(packagePath("README.md"), "utf8")).toContain(promised);
  const [, code] = await server.printed(/console\/#\/link\/(\w+)/);
  expect(await run(`curl ${server.url}/platform/v1/login/link -d '{"code": "${code}"}'`)).toContain("session_token");

  server = await background("npm start -- --port 0");
  await server.printed(/curl/);
  const output = await run(firstSteps);
  expect(output).toContain("Net P&L: 251.69 USD");
  expect(JSON.parse(output.slice(output.indexOf('{"ok"'))).data.trades).toHaveLength(5);
  const { url } = await background(mock.replace("4010", "0"));
  expect((await fetch(`${url}/platform/v1/health`)).status).toBe(200);

  for (const api of ["platform", "predictions", "signals"])
    expect(await run(blocksOf(`docs/apis/${api}.md`, "sh")[0]), api).toMatch(/^\{"/);
});

it("the testing guide's bot survives a lost reply", async () => {
  const [example] = blocksOf("docs/testing.md", "ts").filter((block) => block.startsWith("import"));
  const file = join(inject("scratchDir"), "testing-example.ts");
  const sources = { predictions: "generated/predictions/client.ts", testing: "server/testing.ts" };
  writeFileSync(
    file,
    example.replace(/tradefloor\/(predictions|testing)/g, (_, name: keyof typeof sources) =>
      packagePath(sources[name]),
    ),
  );
  await expect(import(file)).resolves.toBeDefined();
});

it.each([
  ["ts", "examples/typescript/trailing-stop.test.ts"],
  ["python", "examples/python/test_rebalancer.py"],
  ["ini", "examples/python/pytest.ini"],
])("the testing guide's %s is quoted from %s", (language, file) => {
  const quotes = blocksOf("docs/testing.md", language).filter((block) => !block.startsWith("import"));
  expect(quotes).not.toEqual([]);
  for (const quote of quotes) expect(readFileSync(packagePath(file), "utf8")).toContain(quote);
});
