import {
  type Contract,
  credentialsOf,
  type ListedOperation,
  type MediaType,
  resolve,
  type Schema,
} from "../../server/http/contract/document.ts";

function schemaExample(contract: Contract, schema: Schema | undefined): unknown {
  if (!schema) return undefined;
  const target = resolve(contract, schema);
  return schema.examples?.[0] ?? target.examples?.[0] ?? target.example ?? target.const ?? target.enum?.[0];
}

/** The first example that a parameter or a media type gives, itself or through its schema. */
function exampleOf(contract: Contract, { example, examples = {}, schema }: MediaType): unknown {
  const [named] = Object.values(examples);
  return example ?? (named && resolve(contract, named).value) ?? schemaExample(contract, schema);
}

function formOf(contract: Contract, media: MediaType): FormData {
  const example = (exampleOf(contract, media) ?? {}) as Record<string, unknown>;
  const { properties = {}, required = [] } = resolve(contract, media.schema ?? {});
  const form = new FormData();
  for (const name of new Set([...required, ...Object.keys(example)])) {
    const value = String(example[name] ?? schemaExample(contract, properties[name]) ?? "text");
    form.set(name, resolve(contract, properties[name]).format === "binary" ? new File([value], name) : value);
  }
  return form;
}

/** A valid call of an operation, built from nothing but its contract. */
export function exampleRequest(baseUrl: string, contract: Contract, operation: ListedOperation): Request {
  const { method, definition } = operation;
  let { path } = operation;
  const headers = new Headers();
  const query = new URLSearchParams();

  const [credential] = credentialsOf(contract, definition);
  if (credential) headers.set(credential.header, credential.header === "authorization" ? "Bearer any" : "any");
  for (const parameter of (definition.parameters ?? []).map((node) => resolve(contract, node))) {
    const example = exampleOf(contract, parameter);
    if (example === undefined && !parameter.required) continue;
    if (example === undefined) throw new Error(`${definition.operationId}: ${parameter.name} has no example`);
    if (parameter.in === "path") path = path.replace(`{${parameter.name}}`, encodeURIComponent(String(example)));
    else if (parameter.in === "header") headers.set(parameter.name, String(example));
    else for (const value of [example].flat()) query.append(parameter.name, String(value));
  }

  let body: BodyInit | undefined;
  const [type, media] = Object.entries(resolve(contract, definition.requestBody ?? {}).content ?? {})[0] ?? [];
  if (type === "multipart/form-data") body = formOf(contract, media);
  else if (type) {
    const example = exampleOf(contract, media);
    headers.set("content-type", type);
    body = type.includes("json") ? JSON.stringify(example) : String(example);
  }
  return new Request(`${baseUrl}${path}?${query}`, { method, headers, body });
}
