// npm run bench [-- NAME...]: runs each benchmark in this folder, one after another, each in a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { packagePath } from "../../server/runtime/package-path.ts";

const known: string[] = readdirSync(packagePath("scripts/bench"))
  .filter((file) => file.endsWith(".ts") && file !== "run.ts")
  .map((file) => file.replace(/\.ts$/, ""));
const wanted: string[] = process.argv.length > 2 ? process.argv.slice(2) : known;

if (wanted.some((name) => !known.includes(name))) {
  console.error(`Choose from: ${known.join(", ")}.`);
  process.exit(1);
}
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of wanted) {
  console.log(`\n## ${name}\n`);
  const args = ["--expose-gc", "--import", "tsx", packagePath("scripts/bench", `${name}.ts`)];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
