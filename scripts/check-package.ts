// npm run check:package [-- --git]: installs the packed package, or this repository's HEAD by its git URL, outside the
// checkout, and uses it as a newcomer would.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { packagePath, packageVersion } from "../server/runtime/package-path.ts";
import { scratchFolder, watch } from "./support/process.ts";

const cwd = scratchFolder();
// `npm run` passes on settings, among them this checkout as the place to install into.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package)|^DATABASE_URL$/.test(name)),
);

function run(program: string, args: string[], folder: string = cwd): string {
  return execFileSync(program, args, { cwd: folder, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function pack(): string {
  run("npm", ["pack", "--loglevel=error", "--pack-destination", cwd], packagePath());
  return join(cwd, readdirSync(cwd)[0]);
}

const source = process.argv.includes("--git") ? `git+${pathToFileURL(packagePath())}` : pack();
writeFileSync(join(cwd, "package.json"), '{"private": true, "type": "module"}');
run("npm", ["install", "--prefer-offline", "--loglevel=error", source]);
assert.equal(run("npx", ["tradefloor", "--version"]).trim(), packageVersion());

const server = watch(spawn(join(cwd, "node_modules/.bin/tradefloor"), ["serve", "--port", "0"], { cwd, env }));
try {
  const [, url] = await server.printed(/listening on (\S+)\n/);
  for (const path of [
    "platform/v1/health",
    "console/",
    "console/main.js",
    "console/main.css",
    "docs/",
    "docs/assets/scalar.js",
    "docs/assets/site.css",
    "docs/manual/apis/journal.html",
  ]) {
    assert.equal((await fetch(`${url}/${path}`)).status, 200, path);
  }
} finally {
  await server.stop();
}
run("npx", ["tradefloor", "docs", "site"]);
assert.ok(existsSync(join(cwd, "site/assets/guide.js")), "The written site lacks its script.");

copyFileSync(packagePath("test/package/consumer.mts"), join(cwd, "consumer.mts"));
cpSync(join(cwd, "node_modules/tradefloor/examples/typescript"), join(cwd, "example"), { recursive: true });
const typeRoots = ["--typeRoots", packagePath("node_modules/@types"), "--types", "node"];
run(packagePath("node_modules/.bin/tsc"), [
  "consumer.mts",
  "example/trailing-stop.test.ts",
  "--strict",
  "--rewriteRelativeImportExtensions",
  "--module",
  "nodenext",
  "--target",
  "es2022",
  ...typeRoots,
]);
run(process.execPath, ["consumer.mjs"]);
execFileSync(process.execPath, ["--test", "example/trailing-stop.test.js"], { cwd, env, stdio: "inherit" });
for (const file of ["pyproject.toml", "README.md", "src/pytest_tradefloor/py.typed"])
  assert.ok(existsSync(join(cwd, "node_modules/tradefloor/python", file)), `The pytest plugin lacks ${file}.`);

// esbuild fails if a client reaches for a module of Node's.
const contents = readdirSync(packagePath("generated"))
  .map((api) => `export * as ${api} from "tradefloor/${api}";`)
  .join("\n");
buildSync({ stdin: { contents, resolveDir: cwd }, bundle: true, platform: "browser", format: "esm", write: false });
console.log("The package installs, serves, type-checks, runs its example and bundles for a browser.");
