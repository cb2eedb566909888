// Plain JavaScript on Node's own modules, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Holds the installer's pid while it works. One left behind marks an install that was cut short. */
const marker = join(root, ".installing");
const LONGEST_INSTALL_MS = 15 * 60_000;

/**
 * The dependencies of the project in `folder` that are absent or not at their pinned version.
 * @param {string} folder
 * @returns {string[]}
 */
export function missingDependencies(folder) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries({ ...dependencies, ...devDependencies })
    .filter(([name, pin]) => {
      // An alias is pinned as `npm:package@version`.
      const version = pin.slice(pin.lastIndexOf("@") + 1);
      const manifest = join(folder, "node_modules", name, "package.json");
      return !existsSync(manifest) || JSON.parse(readFileSync(manifest, "utf8")).version !== version;
    })
    .map(([name]) => name);
}

/** @returns {boolean} */
function anotherIsInstalling() {
  try {
    const pid = Number(readFileSync(marker, "utf8"));
    const isRecent = Date.now() - statSync(marker).mtimeMs < LONGEST_INSTALL_MS;
    return isRecent && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** @returns {boolean} */
function claimInstall() {
  try {
    writeFileSync(marker, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "EEXIST") return false;
    throw error;
  }
}

/**
 * Runs `npm ci` if it is needed, once however many commands start together. Exits if it fails.
 * @returns {Promise<void>}
 */
export async function installWhatIsMissing() {
  // A linked node_modules belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  do {
    while (anotherIsInstalling()) await delay(250);
    if (existsSync(marker)) rmSync(marker, { force: true });
    else if (missingDependencies(root).length === 0) return;
  } while (!claimInstall());

  console.error("Installing dependencies...");
  const { status } = spawnSync("npm ci --include=dev --prefer-offline", { cwd: root, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  rmSync(marker, { force: true });
}
