// How a command reaches a running server: by its flags, else the environment, else the data folder.
import { type Command, Option } from "commander";
import { ApiError, type CallResult, unwrap as dataOf } from "../../client/api-error.ts";
import type { ClientOptions } from "../../client/connect.ts";
import { createPlatformClient, type PlatformClient } from "../../generated/platform/client.ts";
import { Failure } from "../runtime/failure.ts";
import { readCredentials } from "./credentials.ts";
import { printable } from "./terminal.ts";

export interface ConnectionFlags {
  data: string;
  url?: string;
  key?: string;
  adminToken?: string;
  json?: boolean;
}

export function dataOption(): Option {
  return new Option("--data <dir>", "the embedded database and its secrets").default(".tradefloor");
}

/** Adds `--url`, `--data`, `--json`, and `--admin-token` or `--key`. */
export function withConnection(command: Command, credential: "admin" | "key"): Command {
  const secret =
    credential === "admin"
      ? new Option("--admin-token <token>", "default: the data folder's").env("TRADEFLOOR_ADMIN_TOKEN")
      : new Option("--key <key>", "an API key; default: the demo user's").env("TRADEFLOOR_KEY");
  return command
    .addOption(new Option("--url <url>", "the server; default: the one on the data folder").env("TRADEFLOOR_URL"))
    .addOption(secret)
    .addOption(dataOption())
    .option("--json", "print the result as JSON");
}

export function serverUrl(flags: ConnectionFlags): string {
  return (flags.url ?? readCredentials(flags.data).url ?? "http://127.0.0.1:8080").replace(/\/+$/, "");
}

export function adminClient(flags: ConnectionFlags): PlatformClient {
  const token = flags.adminToken || readCredentials(flags.data).admin_token;
  if (!token) throw new Failure("invalid", `${flags.data} holds no admin token. Pass --admin-token, or --data.`);
  return createPlatformClient({ baseUrl: `${serverUrl(flags)}/platform`, token });
}

/** The options for a generated client: `createJournalClient(keyedOptions(flags, "journal"))`. */
export function keyedOptions(flags: ConnectionFlags, api: string): ClientOptions & { key: string } {
  const key = flags.key || readCredentials(flags.data).demo?.keys[api];
  if (!key) throw new Failure("invalid", `${flags.data} holds no ${api} key. Pass --key, or --data.`);
  return { baseUrl: `${serverUrl(flags)}/${api}`, key };
}

/** The data of a client call; a refusal becomes the command's one-line error. */
export function unwrap<Data>(call: Promise<CallResult<Data>>): Promise<Data> {
  return dataOf(call).catch((error: Error) => {
    if (error instanceof ApiError) throw new Failure("invalid", error.message);
    const reason = error.cause instanceof Error ? error.cause.message : error.message;
    throw new Failure("unavailable", `Cannot reach the server (${reason}). Start it, or pass --url.`);
  });
}

export function print(flags: { json?: boolean }, result: unknown, text: string): void {
  console.log(printable(flags.json ? JSON.stringify(result, null, 2) : text));
}
