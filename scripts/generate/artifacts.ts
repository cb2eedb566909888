import openapiTS, { astToString, type OpenAPI3, type SchemaObject } from "openapi-typescript";
import ts from "typescript";
import { type Contract, resolve, type Schema } from "../../server/http/contract/document.ts";
import { Operation } from "../../server/http/contract/operation.ts";
import { pagingOf } from "./paging.ts";

const banner = "// Generated from spec/ by `npm run generate`. Do not edit.\n\n";

function binaryAsBlob(schema: SchemaObject): ts.TypeNode | undefined {
  return schema.format === "binary" ? ts.factory.createTypeReferenceNode("Blob") : undefined;
}

async function types(bundle: string): Promise<string> {
  const document: OpenAPI3 = JSON.parse(bundle);
  return astToString(await openapiTS(document, { defaultNonNullable: false, transform: binaryAsBlob }));
}

function union(names: Iterable<string>): string {
  return [...new Set(names)].map((name) => JSON.stringify(name)).join(" | ");
}

/** The validator fills in defaults, so the handler's types mark those inputs as present. */
function defaultsOf({ contract, parameters, body }: Operation): string {
  const hasDefault = (schema: Schema): boolean => schema.default !== undefined;
  const fields = Object.entries(resolve<Schema>(contract, body?.schema ?? {}).properties ?? {});
  const groups = Object.entries({
    query: parameters.filter((entry) => entry.in === "query" && hasDefault(entry.schema)).map((entry) => entry.name),
    body: fields.filter(([, schema]) => hasDefault(schema)).map(([name]) => name),
  }).filter(([, names]) => names.length > 0);
  return groups.length === 0 ? "" : `, { ${groups.map(([group, names]) => `${group}: ${union(names)}`).join("; ")} }`;
}

function handlerMap(contract: Contract): string {
  const entries = Operation.allOf(contract).map((operation) => {
    const callers = union(operation.credentials.map((credential) => credential.kind)) || '"anonymous"';
    return `  ${operation.id}: Handler<operations["${operation.id}"], ${callers}${defaultsOf(operation)}>;`;
  });
  return `import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
${entries.join("\n")}
};
`;
}

function replyType(operation: Operation, mediaType: string): string {
  return `operations["${operation.id}"]["responses"][200]["content"]["${mediaType}"]`;
}

function titled(api: string): string {
  return api.charAt(0).toUpperCase() + api.slice(1);
}

function client(api: string, contract: Contract): string {
  const name = titled(api);
  const operations = Operation.allOf(contract);
  const [idempotent, paging, lists, streams]: string[][] = [[], [], [], []];
  for (const operation of operations) {
    const { method, path, definition } = operation;
    const pages = pagingOf(operation);
    if (definition["x-idempotency"]) idempotent.push(`    "${method} ${path}",\n`);
    if (pages) {
      const items = pages.items.reduce(
        (type, field) => `NonNullable<${type}["${field}"]>`,
        replyType(operation, "application/json"),
      );
      paging.push(`    "${path}": ${JSON.stringify(pages)},\n`);
      lists.push(`  "${path}": ${items}[number];\n`);
    }
    if (operation.response(200)?.content?.["text/event-stream"]) {
      streams.push(`  "${path}": ${replyType(operation, "text/event-stream")};\n`);
    }
  }
  const keyScheme = Object.values(contract.components.securitySchemes ?? {}).find(
    (scheme) => scheme["x-credential"] === "key",
  );
  return `import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
${lists.join("")}};

type Streams = {
${streams.join("")}};

export type ${name}Client = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "${keyScheme?.name ?? "Authorization"}",
  idempotent: [
${idempotent.join("")}  ],
  paging: {
${paging.join("")}  },
};

export function create${name}Client(options: ClientOptions): ${name}Client {
  return connect<paths, Lists, Streams>(traits, options);
}
`;
}

function allClients(apis: readonly string[]): string {
  const lines = (line: (api: string, name: string) => string): string =>
    apis.map((api) => line(api, `${titled(api)}Client`)).join("\n");
  return `import type { ClientOptions } from "../client/connect.ts";
${lines((api, name) => `import { create${name}, type ${name} } from "./${api}/client.ts";`)}

export interface Clients {
${lines((api, name) => `  ${api}: ${name};`)}
}

export function connectAll(optionsFor: (api: string) => ClientOptions): Clients {
  return {
${lines((api, name) => `    ${api}: create${name}(optionsFor("${api}")),`)}
  };
}
`;
}

/** The files of `generated/` itself, by name. They list the vendors' APIs, which are all but the platform. */
export function listsOf(vendorApis: readonly string[]): Record<string, string> {
  return {
    // For requests only. A reply names an API with a plain string, so that a new API breaks no program that reads one.
    "ApiName.json": `${JSON.stringify({ type: "string", enum: vendorApis }, null, 2)}\n`,
    "api-names.ts": `${banner}export const apiNames = ${JSON.stringify(vendorApis, null, 2)} as const;\n`,
    "clients.ts": banner + allClients(vendorApis),
  };
}

/** The files of `generated/<api>/`, by name. */
export async function artifactsOf(api: string, bundle: string): Promise<Record<string, string>> {
  const contract: Contract = JSON.parse(bundle);
  return {
    "openapi.json": `${bundle.trimEnd()}\n`,
    "types.ts": banner + (await types(bundle)),
    "handlers.ts": banner + handlerMap(contract),
    "client.ts": banner + client(api, contract),
  };
}
