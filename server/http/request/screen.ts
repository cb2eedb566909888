import { type FieldIssue, invalidField } from "../../runtime/failure.ts";

const MAX_DEPTH = 64;

/** Refuses what no schema would catch and no database can hold. It returns the value, less any NUL it strips. */
export function screen(root: unknown, place: FieldIssue["in"], stripsNul: boolean): unknown {
  const path: (string | number)[] = [];
  const refuse = (problem: string): never => {
    throw invalidField(path.join(".").slice(0, 200).toWellFormed(), problem, place);
  };
  const visit = (value: unknown): unknown => {
    if (typeof value === "number" && !Number.isFinite(value)) refuse("must be a finite number");
    if (typeof value === "string") {
      if (!value.isWellFormed()) refuse("must be valid Unicode, but has half of a surrogate pair");
      if (!value.includes("\0")) return value;
      return stripsNul ? value.replaceAll("\0", "") : refuse("must not contain a NUL character");
    }
    if (value === null || typeof value !== "object" || value instanceof Blob || Buffer.isBuffer(value)) return value;
    if (path.length >= MAX_DEPTH) refuse(`must not be nested more than ${MAX_DEPTH} deep`);
    const members = value as Record<string, unknown>;
    for (const name of Array.isArray(value) ? value.keys() : Object.keys(members)) {
      if (typeof name === "string" && (name === "__proto__" || name.includes("\0") || !name.isWellFormed())) {
        refuse(`must not have a field named ${JSON.stringify(name.slice(0, 50))}`);
      }
      path.push(name);
      members[name] = visit(members[name]);
      path.pop();
    }
    return value;
  };
  return visit(root);
}
