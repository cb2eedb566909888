import { type Contract, resolve, type Schema } from "../contract/document.ts";

const NUMBER_LIKE = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const branchesOf: WeakMap<Schema, Schema[]> = new WeakMap();

/** The schema and every branch of it. */
function alternatives(contract: Contract, reference: Schema): Schema[] {
  const known = branchesOf.get(reference);
  if (known) return known;
  const schema = resolve<Schema>(contract, reference);
  const branches = [...(schema.oneOf ?? []), ...(schema.anyOf ?? []), ...(schema.allOf ?? [])];
  const all = [schema, ...branches.flatMap((branch) => alternatives(contract, branch))];
  branchesOf.set(reference, all);
  return all;
}

/**
 * Turns text into the number (and, in a form, the boolean) that its schema wants. Ajv's own coercion goes too far:
 * it would also read `true` as 1 and `null` as 0.
 */
export function coerce(contract: Contract, schemas: Schema[], value: unknown, isForm: boolean): unknown {
  if (schemas.length === 0 || value === null || value instanceof Blob) return value;
  if (typeof value !== "string" && typeof value !== "object") return value;
  const options =
    schemas.length === 1
      ? alternatives(contract, schemas[0])
      : schemas.flatMap((schema) => alternatives(contract, schema));
  if (typeof value === "string") {
    const types = options.flatMap((option) => option.type ?? []);
    if (types.includes("string")) return value;
    if (isForm && types.includes("boolean") && /^(true|false|1|0)$/i.test(value)) return /^(true|1)$/i.test(value);
    return (types.includes("number") || types.includes("integer")) && NUMBER_LIKE.test(value.trim())
      ? Number(value)
      : value;
  }
  if (Array.isArray(value)) {
    const items = options.flatMap<Schema>((option) => option.items ?? []);
    return value.map((item) => coerce(contract, items, item, isForm));
  }
  const members = value as Record<string, unknown>;
  for (const name of Object.keys(members)) {
    const inner = options.flatMap<Schema>((option) => option.properties?.[name] ?? []);
    members[name] = coerce(contract, inner, members[name], isForm);
  }
  return value;
}
