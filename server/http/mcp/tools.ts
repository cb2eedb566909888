import { type Contract, resolve, type Schema } from "../contract/document.ts";
import type { Operation } from "../contract/operation.ts";
import { snakeCase } from "../snake-case.ts";
import { BRIEF_ITEMS } from "./result.ts";
import type { HeaderArgument, McpRules } from "./rules.ts";

/** A tool as MCP lists it. */
export interface ToolListing {
  name: string;
  title: string;
  description: string;
  inputSchema: { type: "object"; properties: Record<string, Schema>; required: string[]; [keyword: string]: unknown };
  annotations: { readOnlyHint: boolean };
}

/** An operation as a tool. Its arguments are flat: parameters and body fields side by side. */
export interface Tool {
  listing: ToolListing;
  operation: Operation;
  /** False for a tool that is offered only with `?tools=all`. */
  isDefault: boolean;
  /** On the short list, `?tools=everyday`. */
  isEveryday: boolean;
  /** The argument that carries each parameter, by the parameter's name. */
  argumentOf: Record<string, string>;
  /** The argument that carries the whole body, if its fields are not arguments themselves. */
  bodyArgument: string | undefined;
  headerArguments: Record<string, HeaderArgument>;
}

/** Is checked like the others of its kind, but shapes the result and sends no header. */
const brief: HeaderArgument = {
  schema: { type: "boolean", description: `Cut each list in the result to its first ${BRIEF_ITEMS} items.` },
  toHeaders: () => ({}),
};
const BRIEF_ADVICE = "The result can be very large: pass `brief: true` for its figures without the long lists.";

/** Makes the schema stand alone, by copying the components that it refers to into its own `$defs`. */
function standalone<T extends object>(contract: Contract, schema: T): T {
  const definitions: Record<string, Schema> = {};
  const copy = <Node>(node: Node): Node =>
    JSON.parse(JSON.stringify(node), (keyword, value) => {
      if (keyword === "discriminator" && value?.propertyName) return undefined;
      if (keyword !== "$ref" || typeof value !== "string") return value;
      const [name, ...rest] = value.replace("#/components/schemas/", "").split("/");
      if (!(name in definitions)) {
        definitions[name] = {};
        definitions[name] = copy(contract.components.schemas?.[name] ?? {});
      }
      return ["#/$defs", name, ...rest].join("/");
    });
  const root = copy(schema);
  return Object.keys(definitions).length > 0 ? { ...root, $defs: definitions } : root;
}

function isExposed(operation: Operation): boolean {
  const { definition, credentials, body } = operation;
  const success = operation.response(Number(Object.keys(definition.responses)[0]));
  const replyTypes = Object.keys(success?.content ?? { "application/json": {} });
  return (
    definition["x-mcp"] !== false &&
    (credentials.length === 0 || credentials.some((credential) => credential.kind === "key")) &&
    (body === undefined || body.mediaType === "application/json") &&
    replyTypes.some((type) => ["application/json", "text/markdown", "text/plain"].includes(type))
  );
}

function toolOf(operation: Operation, rules: McpRules): Tool {
  const { contract, definition } = operation;
  const options = definition["x-mcp"] || {};
  const properties: Record<string, Schema> = {};
  const required: string[] = [];

  const body = operation.body && resolve<Schema>(contract, operation.body.schema);
  const bodyArgument = body && (options.body ?? (body.properties ? undefined : "body"));
  Object.assign(properties, bodyArgument ? { [bodyArgument]: body } : body?.properties);
  required.push(...(bodyArgument ? [bodyArgument] : (body?.required ?? [])));

  const argumentOf: Record<string, string> = {};
  for (const parameter of operation.parameters) {
    const usual = parameter.in === "header" ? snakeCase(parameter.name) : parameter.name;
    const name = options.arguments?.[parameter.name] ?? usual;
    argumentOf[parameter.name] = name;
    properties[name] = { description: parameter.description, ...parameter.schema };
    if (parameter.required && !required.includes(name)) required.push(name);
  }
  const headerArguments = { ...rules.headerArguments?.(operation), ...(options.brief && { brief }) };
  for (const [name, { schema }] of Object.entries(headerArguments)) properties[name] = schema;

  const listing: ToolListing = {
    name: options.name ?? snakeCase(operation.id),
    title: definition.summary,
    description: [`${definition.summary}.`, definition.description.trim(), options.use, options.brief && BRIEF_ADVICE]
      .filter(Boolean)
      .join(" "),
    inputSchema: standalone(contract, { type: "object", properties, required }),
    annotations: { readOnlyHint: operation.method === "GET" },
  };
  return {
    listing,
    operation,
    isDefault: options.default ?? true,
    isEveryday: options.everyday ?? false,
    argumentOf,
    bodyArgument,
    headerArguments,
  };
}

/** A tool for each operation that takes an API key, or none, and speaks JSON. */
export function toolsOf(operations: readonly Operation[], rules: McpRules): Tool[] {
  return operations.filter(isExposed).map((operation) => toolOf(operation, rules));
}

/** By the `tools` of the URL. An API with no everyday list has few enough by default. */
export function chosenTools(tools: readonly Tool[], choice: unknown): Tool[] {
  const everyday = choice === "everyday" ? tools.filter(({ isEveryday }) => isEveryday) : [];
  return everyday.length > 0 ? everyday : tools.filter(({ isDefault }) => isDefault || choice === "all");
}
