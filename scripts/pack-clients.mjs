// npm run pack:clients [-- FOLDER]: writes the typed clients as a package of their own, and prints the tarball's path.
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { installWhatIsMissing, root } from "./install.mjs";

await installWhatIsMissing();
const { buildClients } = await import("./build-clients.mjs");

const whole = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const destination = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? ".");
const folder = mkdtempSync(join(tmpdir(), "tradefloor-clients-"));
try {
  const imported = await buildClients(join(folder, "dist"));
  const manifest = {
    name: "tradefloor-clients",
    version: whole.version,
    description: "Typed clients for Tradefloor's APIs, for Node and browsers.",
    license: whole.license,
    // It is installed from the tarball. No registry holds this name for us.
    private: true,
    type: "module",
    sideEffects: false,
    engines: whole.engines,
    exports: { "./package.json": "./package.json", "./*": whole.exports["./*"] },
    dependencies: Object.fromEntries(imported.map((name) => [name, whole.dependencies[name]])),
  };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  copyFileSync(join(root, "LICENSE"), join(folder, "LICENSE"));
  copyFileSync(join(root, "client/README.md"), join(folder, "README.md"));
  const [{ filename }] = JSON.parse(execSync("npm pack . --json", { cwd: folder, encoding: "utf8" }));
  mkdirSync(destination, { recursive: true });
  copyFileSync(join(folder, filename), join(destination, filename));
  console.log(join(destination, filename));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
