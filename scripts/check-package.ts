// npm run check:package [-- --git] [--also-node PATH]: installs the packed package, or this repository's HEAD by its git
// URL, and the clients' own package, outside the checkout, and uses them as a newcomer would. `--also-node` runs the
// same installs with a second Node.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { apiNames } from "../generated/api-names.ts";
import { createPlatformClient, unwrap } from "../generated/platform/client.ts";
import { packagePath, packageVersion } from "../server/runtime/package-path.ts";
import { scratchFolder, watch } from "./support/process.ts";

const SERVED: string[] = [
  "platform/v1/health",
  "docs/",
  "docs/assets/scalar.js",
  "docs/assets/site.css",
  "docs/manual/apis/journal.html",
];

const { values: flags } = parseArgs({ options: { git: { type: "boolean" }, "also-node": { type: "string" } } });
// `npm run` passes on settings, among them this checkout as the place to install into.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package)|^DATABASE_URL$/.test(name)),
);

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

function pack(): string {
  const folder = scratchFolder();
  run(packagePath(), "npm", "pack", "--loglevel=error", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

/** A new project that holds this one package. */
function install(source: string): string {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), '{"private": true, "type": "module"}');
  run(project, "npm", "install", "--prefer-offline", "--loglevel=error", source);
  return project;
}

function weigh(project: string): { packages: number; megabytes: number } {
  const modules = join(project, "node_modules");
  const files = readdirSync(modules, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const bytes = files.reduce((total, file) => total + statSync(join(file.parentPath, file.name)).size, 0);
  const { packages } = JSON.parse(readFileSync(join(modules, ".package-lock.json"), "utf8"));
  return { packages: Object.keys(packages).length, megabytes: Number((bytes / 1e6).toFixed(1)) };
}

function compile(project: string, ...files: string[]): void {
  const options = "--strict --rewriteRelativeImportExtensions --module nodenext --target es2022 --types node".split(
    " ",
  );
  run(
    project,
    packagePath("node_modules/.bin/tsc"),
    ...files,
    ...options,
    "--typeRoots",
    packagePath("node_modules/@types"),
  );
}

/** esbuild fails if a client reaches for a module of Node's. */
function bundleForBrowser(project: string, name: string): void {
  const contents = [...apiNames, "platform"].map((api) => `export * as ${api} from "${name}/${api}";`).join("\n");
  buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
  });
}

/** The page and all that it names are served, and the printed link signs in. */
async function checkConsole(url: string, link: string): Promise<void> {
  const page = await (await fetch(link)).text();
  const files = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, file]) => file);
  assert.ok(
    files.some((file) => file.endsWith("main.js")),
    "The console's page names no script.",
  );
  for (const file of files) {
    const reply = await fetch(new URL(file, link));
    assert.equal(reply.status, 200, file);
    assert.doesNotMatch(reply.headers.get("content-type") ?? "", /html/, file);
  }
  const platform = createPlatformClient({ baseUrl: `${url}/platform` });
  const body = { code: link.slice(link.lastIndexOf("/") + 1) };
  const { session_token } = await unwrap(platform.POST("/v1/login/link", { body }));
  const headers = { "X-Login-Token": session_token };
  assert.equal((await fetch(`${url}/journal/api/v1/accounts`, { headers })).status, 200);
}

async function use(node: string): Promise<void> {
  const cwd = scratchFolder();
  const command = join(whole, "node_modules/.bin/tradefloor");
  const tradefloor = (line: string): string => run(cwd, node, command, ...line.split(" "));
  assert.match(tradefloor("backtest examples/sma-cross.json --symbol AAPL --report"), /1000 bars of 1d/);
  assert.match(readFileSync(join(cwd, "report.html"), "utf8"), /@license\s+\* TradingView/);
  tradefloor("docs site");
  assert.ok(existsSync(join(cwd, "site/assets/guide.js")), "The written site lacks its script.");

  const server = watch(spawn(node, [command, "serve", "--port", "0"], { cwd, env }));
  try {
    const [, url, link] = await server.printed(/listening on (\S+)\n.*Console: +(\S+) /s);
    for (const path of SERVED) assert.equal((await fetch(`${url}/${path}`)).status, 200, path);
    await checkConsole(url, link);
    tradefloor("import examples/ninjatrader-executions.csv");
    assert.match(tradefloor("stats"), /Net P&L +251\.69/);
    const { demo } = JSON.parse(readFileSync(join(cwd, ".tradefloor/credentials.json"), "utf8"));
    run(clients, node, "clients.mjs", url, demo.keys.journal);
  } finally {
    await server.stop();
  }
  run(whole, node, "consumer.mjs");
  execFileSync(node, ["--test", "example/trailing-stop.test.js"], { cwd: whole, env, stdio: "inherit" });
  console.log(`Both packages work on Node ${run(cwd, node, "--version")}.`);
}

const whole: string = install(flags.git ? `git+${pathToFileURL(packagePath())}` : pack());
assert.equal(run(whole, "npx", "--no", "--", "tradefloor", "--version"), packageVersion());
copyFileSync(packagePath("test/package/consumer.mts"), join(whole, "consumer.mts"));
cpSync(join(whole, "node_modules/tradefloor/examples/typescript"), join(whole, "example"), { recursive: true });
compile(whole, "consumer.mts", "example/trailing-stop.test.ts");
bundleForBrowser(whole, "tradefloor");
for (const file of ["pyproject.toml", "README.md", "src/pytest_tradefloor/py.typed"])
  assert.ok(existsSync(join(whole, "node_modules/tradefloor/python", file)), `The pytest plugin lacks ${file}.`);

const tarball: string = run(packagePath(), process.execPath, "scripts/pack-clients.mjs", scratchFolder());
const clients: string = install(tarball);
copyFileSync(packagePath("test/package/clients.mts"), join(clients, "clients.mts"));
compile(clients, "clients.mts");
bundleForBrowser(clients, "tradefloor-clients");
bundleForBrowser(install(`tradefloor@file:${tarball}`), "tradefloor");
const weights = { tradefloor: weigh(whole), "tradefloor-clients": weigh(clients) };
console.table(weights);
assert.ok(weights["tradefloor-clients"].megabytes < 5, "The clients' own package is no longer small.");

await use(process.execPath);
if (flags["also-node"]) await use(flags["also-node"]);
