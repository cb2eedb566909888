// npm run build: a fresh dist/ with all that the package ships. npm also runs it on install and before packing.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundle, dist } from "./bundle.mjs";
import { installWhatIsMissing, missingDependencies, root } from "./install.mjs";

// `npm ci` runs this script, so an install started from within one would start another, without end.
if (process.env.npm_command !== "ci" && missingDependencies(root).length > 0) await installWhatIsMissing();
const [{ build }, { default: ts }] = [await import("esbuild"), await import("typescript")];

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
 * @param {string} file
 * @param {string} text
 * @returns {void}
 */
function writeTypes(file, text) {
  const path = join(dist, "types", file.replace(/\.ts$/, ".d.ts"));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text.replace(/(from "\.[^"]*)\.ts"/g, '$1.js"'));
}

// `npx tradefloor` in a checkout runs this too, perhaps beside a server that has yet to load some of its chunks.
if (process.env.npm_command !== "exec") rmSync(dist, { recursive: true, force: true });
await bundle();
await build({
  absWorkingDir: root,
  entryPoints: clients,
  outdir: join(dist, "client"),
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  target: "es2022",
});
copyFileSync(join(root, "node_modules/@scalar/api-reference/dist/browser/standalone.js"), join(dist, "scalar.js"));

const published = [
  "server/testing.ts",
  "generated/clients.ts",
  ...readdirSync(join(root, "server/testing")).map((file) => `server/testing/${file}`),
  ...readdirSync(join(root, "client")).map((file) => `client/${file}`),
  ...Object.keys(clients).flatMap((api) => [`generated/${api}/client.ts`, `generated/${api}/types.ts`]),
];
for (const file of published) {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(join(root, file), "utf8"), {
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0)
    throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
  writeTypes(file, outputText);
}
for (const [api, file] of Object.entries(clients)) writeTypes(`${api}.ts`, `export * from "./${file}";\n`);
