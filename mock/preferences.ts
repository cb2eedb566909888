import { Failure } from "../server/runtime/failure.ts";

export interface Preferences {
  code?: number;
  exampleKey?: string;
  dynamic: boolean;
  seed?: string;
}

/** Reads a `Prefer` header (RFC 7240), such as `code=404, example=archived`. */
export function preferencesOf(header: string | undefined): Preferences {
  const pairs = (header ?? "").split(/[,;]/).map((preference): [string, string] => {
    const [name, value = ""] = preference.split("=", 2);
    return [name.trim().toLowerCase(), value.trim().replace(/^"(.*)"$/, "$1")];
  });
  const { code, example, dynamic = "false", seed }: Partial<Record<string, string>> = Object.fromEntries(pairs);
  if (code !== undefined && !/^[2-5]\d\d$/.test(code)) {
    throw new Failure("invalid", "In the Prefer header, code must be a status from 200 to 599, as in code=404.");
  }
  if (dynamic !== "true" && dynamic !== "false") {
    throw new Failure("invalid", "In the Prefer header, dynamic must be true or false.");
  }
  return {
    code: code === undefined ? undefined : Number(code),
    exampleKey: example,
    dynamic: dynamic === "true",
    seed,
  };
}
