import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../runtime/failure.ts";

/** The operator's own copy of their secrets, which lets the other commands find the server. */
export interface Credentials {
  url?: string;
  admin_token?: string;
  demo?: { id: string; email: string; password: string; keys: Record<string, string> };
}

export function credentialsPath(dataDir: string): string {
  return join(dataDir, "credentials.json");
}

export function readCredentials(dataDir: string): Credentials {
  try {
    return JSON.parse(readFileSync(credentialsPath(dataDir), "utf8"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return {};
    throw new Failure("unavailable", `Cannot read ${credentialsPath(dataDir)}: ${(error as Error).message}`);
  }
}

export function saveCredentials(dataDir: string, changes: Credentials): void {
  const text = `${JSON.stringify({ ...readCredentials(dataDir), ...changes }, null, 2)}\n`;
  const draft = `${credentialsPath(dataDir)}.${process.pid}`;
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  writeFileSync(draft, text, { mode: 0o600, flush: true });
  renameSync(draft, credentialsPath(dataDir));
}
