import { type Contract, type MediaType, resolve, type Schema } from "./document.ts";

function schemaExample(contract: Contract, schema: Schema | undefined): unknown {
  if (!schema) return undefined;
  const target = resolve(contract, schema);
  return schema.examples?.[0] ?? target.examples?.[0] ?? target.example ?? target.const ?? target.enum?.[0];
}

/** The first example that a parameter or a media type gives, itself or through its schema. */
export function exampleOf(contract: Contract, { example, examples = {}, schema }: MediaType): unknown {
  const [named] = Object.values(examples);
  return example ?? (named && resolve(contract, named).value) ?? schemaExample(contract, schema);
}

/** A multipart form's example, with each required field. A file's value is its name. */
export function formExampleOf(
  contract: Contract,
  media: MediaType,
): { name: string; value: unknown; isFile: boolean }[] {
  const example = (exampleOf(contract, media) ?? {}) as Record<string, unknown>;
  const { properties = {}, required = [] } = resolve<Schema>(contract, media.schema ?? {});
  return [...new Set([...required, ...Object.keys(example)])].map((name) => ({
    name,
    value: example[name] ?? schemaExample(contract, properties[name]) ?? "text",
    isFile: resolve<Schema>(contract, properties[name]).format === "binary",
  }));
}
