import openapiTS, { astToString, type OpenAPI3, type SchemaObject } from "openapi-typescript";
import ts from "typescript";
import { type Contract, credentialsOf, operationsOf } from "../../server/http/contract/document.ts";

const banner = "// Generated from spec/ by `npm run generate`. Do not edit.\n\n";

function binaryAsBlob(schema: SchemaObject): ts.TypeNode | undefined {
  return schema.format === "binary" ? ts.factory.createTypeReferenceNode("Blob") : undefined;
}

async function types(bundle: string): Promise<string> {
  const document: OpenAPI3 = JSON.parse(bundle);
  return astToString(await openapiTS(document, { defaultNonNullable: false, transform: binaryAsBlob }));
}

function handlerMap(contract: Contract): string {
  const entries = operationsOf(contract).map(({ definition }) => {
    const kinds = new Set<string>(credentialsOf(contract, definition).map((credential) => credential.kind));
    const callers = [...(kinds.size > 0 ? kinds : ["anonymous"])].map((kind) => `"${kind}"`).join(" | ");
    return `  ${definition.operationId}: Handler<operations["${definition.operationId}"], ${callers}>;`;
  });
  return `import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
${entries.join("\n")}
};
`;
}

function client(api: string, contract: Contract): string {
  const name = api.charAt(0).toUpperCase() + api.slice(1);
  const idempotent = operationsOf(contract)
    .filter(({ definition }) => definition["x-idempotency"] !== undefined)
    .map(({ method, path }) => `    "${method} ${path}",\n`);
  const [preferred] = Object.values(contract.components.securitySchemes ?? {});
  return `import type { Client } from "openapi-fetch";
import { type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { paths } from "./types.ts";

export type { components, operations, paths } from "./types.ts";
export type ${name}Client = Client<paths>;

const traits: ClientTraits = {
  keyHeader: "${preferred?.type === "apiKey" ? preferred.name : "Authorization"}",
  idempotent: [
${idempotent.join("")}  ],
};

export function create${name}Client(options: ClientOptions): ${name}Client {
  return connect<paths>(traits, options);
}
`;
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
