import { type Contract, resolve, type Schema } from "../contract/document.ts";

const numberLike = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The schema and every branch of it. */
function alternatives(contract: Contract, reference: Schema): Schema[] {
  const schema = resolve<Schema>(contract, reference);
  const branches = [...(schema.oneOf ?? []), ...(schema.anyOf ?? []), ...(schema.allOf ?? [])];
  return [schema, ...branches.flatMap((branch) => alternatives(contract, branch))];
}

/**
 * Turns text into the number (and, in a form, the boolean) that its schema wants. Ajv's own coercion goes too far:
 * it would also read `true` as 1 and `null` as 0.
 */
export function coerce(contract: Contract, schemas: Schema[], value: unknown, isForm: boolean): unknown {
  if (schemas.length === 0 || value === null || value instanceof Blob) return value;
  if (typeof value !== "string" && typeof value !== "object") return value;
  const options = schemas.flatMap((schema) => alternatives(contract, schema));
  if (typeof value === "string") {
    const types = options.flatMap((option) => option.type ?? []);
    if (types.includes("string")) return value;
    if (isForm && types.includes("boolean") && /^(true|false|1|0)$/i.test(value)) return /^(true|1)$/i.test(value);
    return (types.includes("number") || types.includes("integer")) && numberLike.test(value.trim())
      ? Number(value)
      : value;
  }
  const members = value as Record<string, unknown>;
  for (const name of Object.keys(members)) {
    const inner = options.flatMap<Schema>(
      (option) => (Array.isArray(value) ? option.items : option.properties?.[name]) ?? [],
    );
    members[name] = coerce(contract, inner, members[name], isForm);
  }
  return value;
}
