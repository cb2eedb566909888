import { invalidField } from "../runtime/failure.ts";

type Part = string | number;
type Kinds<Parts> = { [At in keyof Parts]: Parts[At] extends number ? "integer" : "string" };

export interface Cursors<Parts extends Part[]> {
  encode(...parts: Parts): string;
  /** Refuses a token that this list did not give out. */
  decode(token: string): Parts;
}

/**
 * Opaque keyset cursors for one list: `cursorsFor<[number, number]>("trades.1", ["integer", "integer"])`.
 * Change the name's version when the parts change.
 */
export function cursorsFor<Parts extends Part[]>(
  name: string,
  kinds: Kinds<Parts>,
  parameter = "cursor",
): Cursors<Parts> {
  const fits = (part: unknown, at: number): boolean =>
    String(kinds[at]) === "integer" ? Number.isSafeInteger(part) : typeof part === "string";
  return {
    encode: (...parts) => Buffer.from(JSON.stringify([name, ...parts])).toString("base64url"),
    decode(token: string): Parts {
      try {
        const [tag, ...parts] = JSON.parse(Buffer.from(token, "base64url").toString());
        if (tag === name && parts.length === kinds.length && parts.every(fits)) return parts;
      } catch {
        // Refused below, like any other foreign token.
      }
      throw invalidField(parameter, "must be the cursor from a previous page of this list", "query");
    },
  };
}
