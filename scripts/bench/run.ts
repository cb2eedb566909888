// npm run bench [-- NAME... [--beside COMMIT]]: runs each benchmark in this folder, one after another, each in a process
// of its own. With --beside, one that starts a server runs again with that commit's server.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { packagePath } from "../../server/runtime/package-path.ts";
import { scratchFolder } from "../support/process.ts";

/** Returns the path of its command. */
function build(commit: string): string {
  const folder = scratchFolder();
  const archive = join(folder, "source.tar");
  execFileSync("git", ["archive", "--output", archive, commit], { cwd: packagePath() });
  execFileSync("tar", ["-xf", archive], { cwd: folder });
  execFileSync(process.execPath, ["scripts/tradefloor.mjs", "--version"], { cwd: folder });
  return join(folder, "dist", "tradefloor.js");
}

function run(name: string, title: string, env: NodeJS.ProcessEnv = {}): void {
  console.log(`\n## ${title}\n`);
  const args = ["--expose-gc", "--import", "tsx", packagePath("scripts/bench", `${name}.ts`)];
  if (spawnSync(process.execPath, args, { stdio: "inherit", env: { ...process.env, ...env } }).status !== 0)
    process.exitCode = 1;
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { beside: { type: "string" } } });
const known: string[] = readdirSync(packagePath("scripts/bench"))
  .filter((file) => file.endsWith(".ts") && file !== "run.ts")
  .map((file) => file.replace(/\.ts$/, ""));
const wanted: string[] = positionals.length > 0 ? positionals : known;

if (wanted.some((name) => !known.includes(name))) {
  console.error(`Choose from: ${known.join(", ")}.`);
  process.exit(1);
}
const baseline: string | undefined = values.beside && build(values.beside);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of wanted) {
  run(name, name);
  if (baseline) run(name, `${name}, at ${values.beside}`, { BENCH_COMMAND: baseline });
}
