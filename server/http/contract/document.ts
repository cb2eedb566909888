// The parts of OpenAPI 3.1 that the server reads, with our `x-` fields. docs/contributing/architecture.md describes each.

export interface Reference {
  $ref: string;
}

export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: boolean | Schema;
  required?: string[];
  items?: Schema;
  oneOf?: Schema[];
  anyOf?: Schema[];
  allOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  examples?: unknown[];
  [keyword: string]: unknown;
}

export interface MediaType {
  schema?: Schema;
  example?: unknown;
  examples?: Record<string, { value?: unknown } | Reference>;
}

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  description?: string;
  required?: boolean;
  schema: Schema;
  example?: unknown;
  /** For the parameter that ends a path: it may hold one slash that is not escaped, as in `BTC/USD`. */
  "x-slash"?: boolean;
}

export interface Payload {
  description?: string;
  required?: boolean;
  content?: Record<string, MediaType>;
}

export type CredentialKind = "key" | "session" | "admin";

export interface SecurityScheme {
  type: "http" | "apiKey";
  name?: string;
  "x-credential": CredentialKind;
}

export interface RateWindow {
  name: string;
  per: "key" | "user" | "address";
  seconds: number;
  /** `sliding` (default) and `fixed` run on wall time; `daily` resets at midnight UTC on the server's clock. */
  algorithm?: "sliding" | "fixed" | "daily";
  /** A number, a number for each tier, or `key` for the limit stored on the key. */
  limit: number | "key" | Record<string, number>;
}

export interface OperationDefinition {
  operationId: string;
  summary: string;
  description: string;
  tags?: string[];
  security?: Record<string, string[]>[];
  parameters?: (Parameter | Reference)[];
  requestBody?: Payload | Reference;
  responses: Record<string, Payload | Reference>;
  "x-rate-limit"?: string;
  "x-idempotency"?: "optional" | "required";
  "x-max-body-bytes"?: number;
  "x-transaction"?: boolean;
  "x-heavy"?: boolean;
  "x-places-orders"?: boolean;
  "x-replaces-world"?: boolean;
  "x-mcp"?: false | ToolOptions;
}

/** A WebSocket. OpenAPI has no word for one, so they are listed by path under `x-sockets`. */
export interface SocketDefinition extends Omit<OperationDefinition, "requestBody" | "responses"> {
  /** A client's message. */
  receives: Schema;
  /** A frame of the server's. */
  sends: Schema;
  /** How many one user may hold open in one process, by tier. */
  connections: Record<string, number>;
}

export interface Contract {
  info: { title: string; version: string; summary?: string; description?: string };
  paths: Record<string, Record<string, OperationDefinition>>;
  components: { schemas?: Record<string, Schema>; securitySchemes?: Record<string, SecurityScheme> };
  "x-sockets"?: Record<string, SocketDefinition>;
  "x-scopes"?: Record<string, string>;
  "x-rate-limits"?: Record<string, RateWindow[]>;
}

export interface ListedOperation {
  method: string;
  path: string;
  definition: OperationDefinition;
}

/** One way to authenticate an operation. */
export interface Credential {
  kind: CredentialKind;
  /** Lower case. `authorization` carries a bearer token. */
  header: string;
  scopes: string[];
}

const methods: ReadonlySet<string> = new Set(["get", "post", "put", "patch", "delete"]);

export function operationsOf(contract: Contract): ListedOperation[] {
  return Object.entries(contract.paths).flatMap(([path, item]) =>
    Object.entries(item)
      .filter(([method]) => methods.has(method))
      .map(([method, definition]) => ({ method: method.toUpperCase(), path, definition })),
  );
}

export function credentialsOf(contract: Contract, definition: OperationDefinition): Credential[] {
  return (definition.security ?? []).flatMap(Object.entries<string[]>).map(([name, scopes]) => {
    const scheme = contract.components.securitySchemes?.[name];
    if (!scheme) throw new Error(`${definition.operationId} names the unknown security scheme ${name}`);
    return { kind: scheme["x-credential"], header: scheme.name?.toLowerCase() ?? "authorization", scopes };
  });
}

/** Follows `$ref`s, which in a bundle all point into the document. */
export function resolve<T extends object>(contract: Contract, node: T | Reference): T {
  if (!("$ref" in node) || typeof node.$ref !== "string") return node as T;
  let target: unknown = contract;
  for (const segment of node.$ref.split("/").slice(1)) {
    target = (target as Record<string, unknown>)[segment.replaceAll("~1", "/").replaceAll("~0", "~")];
  }
  return resolve(contract, target as T | Reference);
}

export interface ToolOptions {
  name?: string;
  default?: boolean;
  everyday?: boolean;
  brief?: boolean;
  use?: string;
  arguments?: Record<string, string>;
  body?: string;
}
