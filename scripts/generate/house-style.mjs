// Redocly rules for the house style. Redocly loads this file itself, so it is JavaScript with JSDoc types.
import { namesUnit } from "./units.mjs";

/** @typedef {Record<string, any>} Node A node of a document that has not been checked yet, hence `any`. */
/** @typedef {{ report(problem: { message: string }): void, resolve(node: Node, from?: string): Resolved, location: Place, key: string | number }} Walk */
/** @typedef {{ source: { absoluteRef: string } }} Place */
/** @typedef {{ node?: Node, location?: Place }} Resolved */
/** @typedef {Record<string, (node: Node, walk: Walk) => void>} Visitor */

/** Every status that the pipeline can answer for an operation must be in its contract. @returns {Visitor} */
function errorResponses() {
  return {
    Operation(operation, { report, resolve }) {
      /** @type {Node[]} */
      const security = operation.security ?? [];
      /** @type {Node[]} */
      const parameters = (operation.parameters ?? []).map((/** @type {Node} */ entry) => resolve(entry).node ?? {});
      const needed = {
        400: true,
        401: security.length > 0,
        403: security.some((entry) => Object.values(entry).flat().length > 0),
        404: parameters.some((parameter) => parameter.in === "path"),
        409: operation["x-idempotency"] !== undefined,
        413: operation.requestBody !== undefined,
        429: true,
        "5XX": true,
      };
      for (const [status, isNeeded] of Object.entries(needed)) {
        if (isNeeded && !operation.responses?.[status]) report({ message: `Declare the ${status} response.` });
      }
    },
  };
}

/**
 * True if the mock can answer this schema without inventing a value.
 * @param {Node} reference @param {Walk["resolve"]} resolve @param {string} file @param {number} depth
 * @returns {boolean}
 */
function isExemplified(reference, resolve, file, depth) {
  const { node: schema, location } = resolve(reference, file);
  if (!schema || depth > 8) return false;
  if (schema.examples || ["const", "enum", "default"].some((keyword) => keyword in schema)) return true;
  if (["boolean", "null"].includes(schema.type) || schema.format === "binary") return true;
  const from = reference.$ref ? (location?.source.absoluteRef ?? file) : file;
  const choices = schema.oneOf ?? schema.anyOf;
  const parts = schema.properties ? Object.values(schema.properties) : (schema.allOf ?? [schema.items ?? choices?.[0]]);
  return parts.every((/** @type {Node | undefined} */ part) => part && isExemplified(part, resolve, from, depth + 1));
}

/** @returns {Visitor} */
function examples() {
  /** @type {Visitor[string]} */
  const needsExample = (node, { report, resolve, location }) => {
    if (node.example !== undefined || node.examples || !node.schema) return;
    if (!isExemplified(node.schema, resolve, location.source.absoluteRef, 0)) report({ message: "Add an example." });
  };
  return {
    MediaType: needsExample,
    Parameter: (parameter, walk) => (parameter.required ? needsExample(parameter, walk) : undefined),
  };
}

/** @returns {Visitor} */
function closedObjects() {
  return {
    Schema(schema, { report }) {
      const isObject = [schema.type].flat().includes("object");
      if (isObject && schema.additionalProperties === undefined && schema.unevaluatedProperties === undefined) {
        report({ message: "Close the object with `additionalProperties: false`, or say what else it may hold." });
      }
    },
  };
}

/**
 * A field's schema, then each that it stands for: the target of its `$ref`, or its one choice besides null.
 * With `intoItems`, a list or a map also stands for what it holds.
 * @param {Node} schema @param {Walk["resolve"]} resolve @param {string} file @param {boolean} intoItems
 * @returns {Node[]}
 */
function layersOf(schema, resolve, file, intoItems) {
  if (schema.$ref) {
    const { node, location } = resolve(schema, file);
    return [schema, ...(node ? layersOf(node, resolve, location?.source.absoluteRef ?? file, intoItems) : [])];
  }
  /** @type {Node[]} */
  const choices = (schema.oneOf ?? schema.anyOf ?? []).filter((/** @type {Node} */ choice) => choice.type !== "null");
  const items = intoItems ? (schema.items ?? schema.additionalProperties) : undefined;
  const inner = schema.schema ?? (choices.length === 1 ? choices[0] : items);
  return [schema, ...(typeof inner === "object" ? layersOf(inner, resolve, file, intoItems) : [])];
}

/** A constant or a choice of codes measures nothing, and nor does a field that takes any JSON. @param {Node} schema */
function isMeasure(schema) {
  const types = [schema.type].flat();
  if (schema.enum || "const" in schema || types.includes("boolean") || types.includes("object")) return false;
  return types.includes("number") || types.includes("integer");
}

/** Every property, parameter and header has a description, and that of a number names its unit. @returns {Visitor} */
function describedFields() {
  /** @param {string} name @param {Node} field @param {Walk} walk */
  const check = (name, field, { report, resolve, location }) => {
    const file = location.source.absoluteRef;
    const layers = layersOf(field, resolve, file, true);
    if (!layersOf(field, resolve, file, false).some(({ description }) => description?.trim())) {
      report({ message: `Describe \`${name}\`.` });
    } else if (layers.some(isMeasure) && !layers.some(({ description = "" }) => namesUnit(description))) {
      report({ message: `Name the unit of \`${name}\`. scripts/generate/units.mjs lists the words that count.` });
    }
  };
  return {
    Schema(schema, walk) {
      // A conditional branch only narrows properties that its parent describes.
      if (["if", "then", "else", "not"].includes(String(walk.key))) return;
      for (const [name, field] of Object.entries(schema.properties ?? {})) check(name, field, walk);
    },
    Parameter: (parameter, walk) => check(parameter.name, parameter, walk),
    Header: (header, walk) => check(String(walk.key), header, walk),
  };
}

/** Scopes and rate-limit buckets that an operation names must exist. @returns {Visitor} */
function declaredPolicies() {
  /** @type {Node} */
  let root = {};
  return {
    Root(document) {
      root = document;
    },
    SecurityScheme(scheme, { report }) {
      if (!["key", "session", "admin"].includes(scheme["x-credential"])) {
        report({ message: "Set `x-credential` to key, session or admin." });
      }
    },
    Operation(operation, { report }) {
      const bucket = operation["x-rate-limit"];
      if (bucket && !root["x-rate-limits"]?.[bucket]) report({ message: `\`x-rate-limits\` lacks ${bucket}.` });
      for (const scope of (operation.security ?? []).flatMap(Object.values).flat()) {
        if (!root["x-scopes"]?.[scope]) report({ message: `\`x-scopes\` lacks ${scope}.` });
      }
    },
  };
}

/** Teaches Redocly `x-sockets`, so that their schemas are linted and bundled like any other. @param {Node} types @returns {Node} */
function withSockets(types) {
  const { operationId, summary, description, parameters, security } = types.Operation.properties;
  const Socket = {
    properties: {
      operationId,
      summary,
      description,
      parameters,
      security,
      receives: "Schema",
      sends: "Schema",
      connections: { type: "object" },
    },
    required: ["operationId", "summary", "description", "security", "receives", "sends", "connections"],
    extensionsPrefix: "x-",
  };
  const Root = { ...types.Root, properties: { ...types.Root.properties, "x-sockets": "Sockets" } };
  return { ...types, Root, Socket, Sockets: { properties: {}, additionalProperties: () => "Socket" } };
}

/** @returns {{ id: string, rules: { oas3: Record<string, () => Visitor> }, typeExtension: Node }} */
export default function houseStyle() {
  const oas3 = {
    "error-responses": errorResponses,
    examples,
    "closed-objects": closedObjects,
    "described-fields": describedFields,
    "declared-policies": declaredPolicies,
  };
  return { id: "house", rules: { oas3 }, typeExtension: { oas3: withSockets } };
}
