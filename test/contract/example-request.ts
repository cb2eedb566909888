import {
  type Contract,
  credentialsOf,
  type ListedOperation,
  type MediaType,
  resolve,
} from "../../server/http/contract/document.ts";
import { exampleOf, formExampleOf } from "../../server/http/contract/examples.ts";

function formOf(contract: Contract, media: MediaType): FormData {
  const form = new FormData();
  for (const { name, value, isFile } of formExampleOf(contract, media))
    form.set(name, isFile ? new File([String(value)], name) : String(value));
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
