// The typed clients as JavaScript and declarations. The whole package and the clients' own both ship this.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { root } from "./install.mjs";

/** @type {string[]} */
const apiNames = JSON.parse(readFileSync(join(root, "generated/ApiName.json"), "utf8")).enum;

/** `tradefloor/<api>` is the generated client, or the hand-written file that adds to it. */
const clients = Object.fromEntries(
  [...apiNames, "platform"].map((api) => {
    const extended = `client/${api}.ts`;
    return [api, existsSync(join(root, extended)) ? extended : `generated/${api}/client.ts`];
  }),
);

/**
 * @param {string} dist
 * @param {string} file
 * @param {string} text
 * @returns {void}
 */
function writeTypes(dist, file, text) {
  const path = join(dist, "types", file.replace(/\.ts$/, ".d.ts"));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text.replace(/(from "\.[^"]*)\.ts"/g, '$1.js"'));
}

/**
 * Writes each source file's declarations to the same path under `dist/types`.
 * @param {string} dist
 * @param {string[]} files
 * @returns {void}
 */
export function declare(dist, files) {
  for (const file of files) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(join(root, file), "utf8"), {
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
    writeTypes(dist, file, outputText);
  }
}

/**
 * Fills `dist/client` and `dist/types`, and returns the names of the packages that the clients import.
 * @param {string} dist
 * @returns {Promise<string[]>}
 */
export async function buildClients(dist) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: clients,
    outdir: join(dist, "client"),
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    target: "es2022",
    metafile: true,
  });
  declare(dist, [
    "generated/clients.ts",
    ...readdirSync(join(root, "client")).flatMap((file) => (file.endsWith(".ts") ? `client/${file}` : [])),
    ...Object.keys(clients).flatMap((api) => [`generated/${api}/client.ts`, `generated/${api}/types.ts`]),
  ]);
  for (const [api, file] of Object.entries(clients)) writeTypes(dist, `${api}.ts`, `export * from "./${file}";\n`);
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  const names = imports.filter(({ external }) => external).map(({ path }) => path.replace(/^((@.+?\/)?.+?)\/.*/, "$1"));
  return [...new Set(names)].sort();
}
