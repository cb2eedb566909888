import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { missingDependencies } from "../../scripts/install.mjs";
import { packagePath } from "../../server/runtime/package-path.ts";

function temporaryProject() {
  const root = mkdtempSync(join(tmpdir(), "tradefloor-start-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (file: string, text: string) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  };
  return { root, write };
}

/** Runs `npm start`, waits for the server's first line, signals npm alone, and returns what the server said. */
async function startAndSignal(cwd: string, signal: NodeJS.Signals) {
  const npm = spawn("npm", ["start", "--silent", "--", "--port", "0"], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(npm, "close");
  const lines: string[] = [];
  for await (const line of createInterface(npm.stdout)) if (lines.push(line) === 1) npm.kill(signal);
  await closed;
  return lines;
}

test("npm start builds when stale, runs beside others, and passes on flags and signals", async () => {
  const { root, write } = temporaryProject();
  for (const path of ["package.json", "scripts"]) cpSync(packagePath(path), join(root, path), { recursive: true });
  symlinkSync(packagePath("node_modules"), join(root, "node_modules"));
  for (const entry of ["threads", "testing"]) write(`server/${entry}.ts`, "export {};");
  const pages = readFileSync(packagePath("scripts/bundle.mjs"), "utf8").matchAll(
    /"((?:console|server\/\w+\/\w+)\/[^"]+)"/g,
  );
  for (const [, entry] of pages) write(entry, "");
  write("server/cli/word.ts", 'export const word: string = "first";');
  write(
    "server/cli/main.ts",
    `const { word } = await import("./word.ts");
     for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => console.log(signal) ?? process.exit());
     process.stdin.resume();
     console.log(word, ...process.argv.slice(2));`,
  );

  expect(await Promise.all([startAndSignal(root, "SIGINT"), startAndSignal(root, "SIGTERM")])).toEqual([
    ["first serve --port 0", "SIGINT"],
    ["first serve --port 0", "SIGTERM"],
  ]);

  const built = statSync(join(root, "dist/tradefloor.js")).ino;
  await startAndSignal(root, "SIGTERM");
  expect(statSync(join(root, "dist/tradefloor.js")).ino).toBe(built);

  write("server/cli/word.ts", 'export const word: string = "second";');
  expect(await startAndSignal(root, "SIGTERM")).toEqual(["second serve --port 0", "SIGTERM"]);
}, 60_000);

test("a dependency is missing when it is absent or at another version", () => {
  const { root, write } = temporaryProject();
  const dependencies = { right: "1.0.0", old: "2.0.0", alias: "npm:@scope/other@1.0.0" };
  write("package.json", JSON.stringify({ dependencies, devDependencies: { absent: "1.0.0" } }));
  for (const name of ["right", "old", "alias"]) write(`node_modules/${name}/package.json`, '{"version":"1.0.0"}');
  expect(missingDependencies(root)).toEqual(["old", "absent"]);
});
