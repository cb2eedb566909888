import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./install.mjs";

export const dist = join(root, "dist");

const stamp = join(dist, ".stamp.json");
const entryPoints = { tradefloor: "server/cli/main.ts", thread: "server/threads.ts", testing: "server/testing.ts" };

/**
 * @param {string} file
 * @returns {string}
 */
function fingerprint(file) {
  const stats = statSync(join(root, file), { throwIfNoEntry: false });
  return `${stats?.mtimeMs}:${stats?.size}`;
}

/**
 * Readers see the old file or the new one, never a part.
 * @param {string} path
 * @param {string | Uint8Array} contents
 * @param {number} mode
 * @returns {void}
 */
function replaceFile(path, contents, mode) {
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, contents, { mode });
  renameSync(draft, path);
}

/** @returns {boolean} */
export function isStale() {
  if (!existsSync(stamp)) return true;
  const { inputs, outputs } = JSON.parse(readFileSync(stamp, "utf8"));
  return (
    Object.entries(inputs).some(([file, seen]) => fingerprint(file) !== seen) ||
    Object.keys(outputs).some((file) => !existsSync(join(root, file)))
  );
}

/**
 * @param {string} folder
 * @param {string[]} entryPoints
 * @param {import("esbuild").Format} format
 * @returns {Promise<import("esbuild").Metafile>}
 */
async function bundleForBrowser(folder, entryPoints, format) {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: join(dist, folder),
    loader: { ".html": "copy", ".svg": "copy" },
    bundle: true,
    minify: true,
    format,
    target: "es2022",
    metafile: true,
    write: false,
  });
  mkdirSync(join(dist, folder), { recursive: true });
  for (const { path, contents } of outputFiles) replaceFile(path, contents, 0o644);
  return metafile;
}

/**
 * Bundles the server and its pages into dist/. Chunks are named by their content and older ones stay, so several builds
 * can run at once, beside a server that has yet to load some of its chunks.
 * @returns {Promise<void>}
 */
export async function bundle() {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: dist,
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    metafile: true,
    write: false,
  });
  mkdirSync(dist, { recursive: true });
  const entries = outputFiles.filter(({ path }) => basename(path, ".js") in entryPoints);
  const chunks = outputFiles.filter((file) => !entries.includes(file));
  for (const { path, contents } of chunks) replaceFile(path, contents, 0o644);
  for (const { path, text } of entries) {
    const isCommand = basename(path) === "tradefloor.js";
    replaceFile(path, isCommand ? `#!/usr/bin/env node\n${text}` : text, isCommand ? 0o755 : 0o644);
  }
  const siteEntries = [
    "server/site/browser/guide.ts",
    "server/site/browser/reference.ts",
    "server/site/browser/site.css",
  ];
  const built = [
    metafile,
    await bundleForBrowser("console", ["console/main.tsx", "console/index.html", "console/icon.svg"], "esm"),
    await bundleForBrowser("site", siteEntries, "iife"),
    await bundleForBrowser("report", ["server/cli/backtest/report/page/main.ts"], "esm"),
  ];
  // package.json pins the libraries.
  const own = built.flatMap((part) => Object.keys(part.inputs)).filter((file) => !file.includes("node_modules"));
  const sources = [...own, "scripts/bundle.mjs", "tsconfig.json", "package.json"];
  const inputs = Object.fromEntries(sources.map((file) => [file, fingerprint(file)]));
  const outputs = Object.fromEntries(
    built.flatMap((part) => Object.entries(part.outputs)).map(([file, { bytes }]) => [file, bytes]),
  );
  replaceFile(stamp, JSON.stringify({ inputs, outputs }), 0o644);
}
