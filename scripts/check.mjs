// npm test: every check of the project. `npm test -- ARGS` runs only vitest, with those arguments.
// npm run soak: the long forms of the tests that have one, and then ten minutes of load.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { installWhatIsMissing, root } from "./install.mjs";

/** @typedef {{ name: string, command: string[], live?: boolean }} Check */

/** @type {Check[]} */
const staticChecks = [
  { name: "types", command: ["tsc"] },
  { name: "contracts", command: ["tsx", "scripts/generate.ts", "--check"] },
  { name: "lint", command: ["biome", "check", "--error-on-warnings"] },
];

/**
 * Checks that run side by side keep their output until they end, so that it does not interleave.
 * @param {Check} check
 * @returns {Promise<void>}
 */
async function run({ name, command: [program, ...args], live }) {
  const startedMs = performance.now();
  const env = { ...process.env, PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH };
  const child = spawn(program, args, { cwd: root, env, stdio: live ? "inherit" : "pipe" });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  const [status] = await once(child, "close");
  const seconds = ((performance.now() - startedMs) / 1000).toFixed(1);
  console.log(status === 0 ? `ok     ${name} (${seconds} s)` : `${output}FAILED ${name} (${seconds} s)`);
  if (status !== 0) failed.push(name);
}

/** @type {string[]} */
const failed = [];
const isSoak = process.argv[2] === "--soak";
if (isSoak) process.env.SOAK = "1";
const soakFiles = [
  "crashes",
  "bad-input",
  "long-input",
  "middleware",
  "contract/mock",
  "contract/proxy",
  "test/site",
  "e2e/serve",
  "simulation",
  "engine/paper",
  "script/compile",
  "statements/brokers",
  "imports/imports",
  "worlds/market",
  "worlds/repeat",
];
const vitestArgs = isSoak ? soakFiles : process.argv.slice(2);

await installWhatIsMissing();
const scratch = mkdtempSync(join(tmpdir(), "tradefloor-check-"));
process.env.EXERCISED_FILE = join(scratch, "exercised.txt");
// Beside the tests, since those leave a core idle whenever they wait.
await Promise.all([
  run({ name: "tests", command: ["vitest", "run", ...vitestArgs], live: true }),
  (async () => {
    for (const check of vitestArgs.length > 0 ? [] : staticChecks) await run(check);
  })(),
]);
if (vitestArgs.length === 0) {
  await run({ name: "every operation tested", command: ["tsx", "scripts/exercised.ts", process.env.EXERCISED_FILE] });
}
if (isSoak) await run({ name: "memory", command: ["tsx", "scripts/soak.ts"], live: true });
rmSync(scratch, { recursive: true });
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(", ")}.`);
  process.exitCode = 1;
}
