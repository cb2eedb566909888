// Short forms of JSON Schema, for the strategy languages.
import type { SchemaObject } from "ajv";

export type Fields = Record<string, SchemaObject>;

export function object(required: Fields, optional: Fields = {}): SchemaObject {
  const properties = { ...required, ...optional };
  return { type: "object", properties, required: Object.keys(required), additionalProperties: false };
}

export const list = (items: SchemaObject, maxItems: number, minItems = 0): SchemaObject => ({
  type: "array",
  items,
  minItems,
  maxItems,
});
export const choice = (...values: readonly string[]): SchemaObject => ({ enum: values });
export const integer = (minimum: number, maximum = 1e9): SchemaObject => ({ type: "integer", minimum, maximum });
export const positive = (maximum = 1e18): SchemaObject => ({ type: "number", exclusiveMinimum: 0, maximum });
export const between = (minimum: number, maximum = 1e18): SchemaObject => ({ type: "number", minimum, maximum });
export const each = (names: readonly string[], schema: SchemaObject): Fields =>
  Object.fromEntries(names.map((name) => [name, schema]));
