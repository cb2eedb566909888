// npm run generate [-- API...] [--check]
// Lints and bundles each contract, then writes generated/<api>/. With --check it writes nothing and fails on drift.
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { packagePath } from "../server/runtime/package-path.ts";
import { artifactsOf, listsOf } from "./generate/artifacts.ts";
import { redocly } from "./generate/redocly.ts";
import { compiledStrategySchema } from "./generate/strategy-schema.ts";

/** In one run of Redocly, which is slow to start. */
async function bundlesOf(apis: readonly string[]): Promise<string[]> {
  const folder = await mkdtemp(join(tmpdir(), "tradefloor-bundle-"));
  try {
    const jobs = apis.map((api) => ({
      root: packagePath("spec", api, "openapi.yaml"),
      output: join(folder, `${api}.json`),
    }));
    const config = join(folder, "redocly.yaml");
    // Without the plugin, Redocly leaves the references in `x-sockets` unresolved.
    const plugins = [packagePath("scripts/generate/house-style.mjs")];
    await writeFile(config, JSON.stringify({ plugins, apis: { ...jobs } }));
    const run = await redocly("bundle", "--config", config);
    if (!run.ok) throw new Error(run.output);
    return await Promise.all(jobs.map(({ output }) => readFile(output, "utf8")));
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function write(folder: string, files: Record<string, string>): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
}

async function drifted(folder: string, files: Record<string, string>): Promise<string[]> {
  const entries = existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : [];
  const present = entries.filter((entry) => entry.isFile()).map((entry) => entry.name);
  const stale: string[] = [];
  for (const name of new Set([...present, ...Object.keys(files)])) {
    const isCurrent = present.includes(name) && (await readFile(join(folder, name), "utf8")) === files[name];
    if (!isCurrent) stale.push(join(folder, name));
  }
  return stale;
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
  const all = (await readdir(packagePath("spec"))).filter((api) =>
    existsSync(packagePath("spec", api, "openapi.yaml")),
  );
  const shared = {
    ...listsOf(all.filter((api) => api !== "platform").sort()),
    ...compiledStrategySchema(),
  };
  const staleShared = await drifted(packagePath("generated"), shared);
  if (!values.check) await write(packagePath("generated"), shared);
  // The platform's contract refers to the list of names.
  const named = new Set([...positionals, ...(staleShared.length > 0 ? ["platform"] : [])]);
  const apis = positionals.length > 0 ? [...named] : all;

  const lint = await redocly("lint", "--format=stylish", ...apis.map((api) => `spec/${api}/openapi.yaml`));
  if (!lint.ok) {
    console.error(lint.output);
    return 1;
  }
  const stale = values.check ? staleShared : [];
  for (const [at, bundle] of (await bundlesOf(apis)).entries()) {
    const api = apis[at];
    const files = await artifactsOf(api, bundle);
    if (values.check) stale.push(...(await drifted(packagePath("generated", api), files)));
    else await write(packagePath("generated", api), files);
  }
  for (const file of stale) console.error(`${file} does not match its contract. Run \`npm run generate\`.`);
  if (stale.length === 0) console.log(`${values.check ? "Checked" : "Generated"} ${apis.join(", ")}.`);
  return stale.length === 0 ? 0 : 1;
}

process.exitCode = await main();
