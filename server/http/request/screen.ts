import { type FieldIssue, invalidField } from "../../runtime/failure.ts";

const MAX_DEPTH = 64;
// biome-ignore lint/suspicious/noControlCharactersInRegex: NUL is what it looks for.
const NUL_OR_SURROGATE = /[\u0000\ud800-\udfff]/;

/** Refuses what no schema would catch and no database can hold. It returns the value, less any NUL it strips. */
export function screen(root: unknown, place: FieldIssue["in"], stripsNul: boolean): unknown {
  const path: (string | number)[] = [];
  let depth = 0;
  const refuse = (problem: string): never => {
    throw invalidField(path.slice(0, depth).join(".").slice(0, 200).toWellFormed(), problem, place);
  };
  const visit = (value: unknown): unknown => {
    if (typeof value === "number" && !Number.isFinite(value)) refuse("must be a finite number");
    if (typeof value === "string") {
      if (!NUL_OR_SURROGATE.test(value)) return value;
      if (!value.isWellFormed()) refuse("must be valid Unicode, but has half of a surrogate pair");
      if (!value.includes("\0")) return value;
      return stripsNul ? value.replaceAll("\0", "") : refuse("must not contain a NUL character");
    }
    if (value === null || typeof value !== "object") return value;
    const isList = Array.isArray(value);
    // Files and bytes are left alone. Reading the global `Blob` is slow, so a plain object does not get that far.
    if (!isList && value.constructor !== Object && (value instanceof Blob || Buffer.isBuffer(value))) return value;
    if (depth >= MAX_DEPTH) refuse(`must not be nested more than ${MAX_DEPTH} deep`);
    if (isList) for (let at = 0; at < value.length; at++) visitMember(value, at);
    else {
      for (const name of Object.keys(value)) {
        if (name === "__proto__" || name.includes("\0") || !name.isWellFormed()) {
          refuse(`must not have a field named ${JSON.stringify(name.slice(0, 50))}`);
        }
        visitMember(value, name);
      }
    }
    return value;
  };
  const visitMember = (holder: object, name: string | number): void => {
    const members = holder as Record<string, unknown>;
    path[depth++] = name;
    const screened = visit(members[name]);
    if (screened !== members[name]) members[name] = screened;
    depth--;
  };
  return visit(root);
}
