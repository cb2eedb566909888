import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { Failure } from "../runtime/failure.ts";
import { packagePath } from "../runtime/package-path.ts";

/** A file that a command was given. `examples/NAME` falls back on the package's own, so the manual works in any folder. */
export function readInput(path: string): Promise<Buffer<ArrayBuffer>> {
  const isShipped = /^examples\/[\w-]+\.\w+$/.test(path) && !existsSync(path) && existsSync(packagePath(path));
  if (isShipped) console.error(`Reading ${packagePath(path)}`);
  return readFile(isShipped ? packagePath(path) : path).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "ENOENT" ? "there is no such file." : error.message;
    throw new Failure("invalid", `Cannot read ${path}: ${reason}`);
  });
}
