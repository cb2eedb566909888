// A contract as its reference page shows it: with what the pipeline enforces, a sample for each operation, and its sockets.
import type { Contract, RateWindow, Schema } from "../http/contract/document.ts";
import { Operation } from "../http/contract/operation.ts";
import { SocketOperation } from "../http/contract/sockets.ts";
import { isRecord } from "../runtime/json.ts";
import { DOCUMENTED_SERVER } from "./address.ts";
import { clientSample, socketSample } from "./samples.ts";

export const SOCKETS_TAG = "WebSockets";

const spans: Record<number, string> = { 1: "a second", 60: "a minute", 3600: "an hour", 86400: "a day" };
const holders: Record<RateWindow["per"], string> = { key: "key", user: "user", address: "IP address" };
const list: Intl.ListFormat = new Intl.ListFormat("en-GB");

/** Such as "60 requests a minute for each key (300 on the pro plan)". */
function describeLimit(limit: number | Record<string, number>, noun: string, rest: string): string {
  const [[, lowest], ...others] = Object.entries(typeof limit === "number" ? { limit } : limit);
  const higher = others.filter(([, count]) => count !== lowest);
  const plans = higher.map(([plan, count]) => `${count.toLocaleString("en")} on the ${plan} plan`).join(", ");
  return `${lowest.toLocaleString("en")} ${noun}${lowest === 1 ? "" : "s"} ${rest}${plans && ` (${plans})`}`;
}

function describeWindow({ limit, seconds, per }: RateWindow): string {
  const span = spans[seconds] ?? `in ${seconds} seconds`;
  if (limit === "key") return `as many requests ${span} as the key was given when it was made`;
  return describeLimit(limit, "request", `${span} for each ${holders[per]}`);
}

function notesOf({ scopes, rateWindows, body, definition }: Operation): string[] {
  const idempotency = definition["x-idempotency"];
  const header =
    idempotency === "required" ? "an `Idempotency-Key` header is required" : "send an `Idempotency-Key` header";
  return [
    scopes.length > 0 && `**Scope:** a key needs ${list.format(scopes.map((scope) => `\`${scope}\``))}.`,
    rateWindows.length > 0 && `**Rate limit:** ${list.format(rateWindows.map(describeWindow))}.`,
    idempotency && `**Safe retries:** ${header}. A repeat with the same value does not act twice.`,
    body && `**Largest body:** ${Number((body.maxBytes / 2 ** 20).toPrecision(3))} MiB.`,
  ].filter((line) => typeof line === "string");
}

function withNotes(description: string, notes: string[]): string {
  return `${description}\n\n${notes.map((line) => `- ${line}`).join("\n")}`;
}

/** OpenAPI has no word for a socket, so it is shown as its handshake, with the messages as the request and the reply. */
function socketAsOperation(api: string, operation: SocketOperation): object {
  const { operationId, summary, description, parameters, security, receives, sends, connections } = operation.socket;
  const limit = `**Connections:** ${describeLimit(connections, "open socket", "for each user")}.`;
  const messages = (text: string, schema: Schema): object => ({
    description: text,
    content: { "application/json": { schema } },
  });
  return {
    operationId,
    summary,
    description: withNotes(description, [limit, ...notesOf(operation)]),
    tags: [SOCKETS_TAG],
    parameters,
    security,
    requestBody: messages("Each message that you send once the socket is open.", receives),
    responses: { 101: messages("The socket is open. Each frame that the server sends is one of these.", sends) },
    "x-codeSamples": [{ lang: "js", label: "WebSocket", source: socketSample(api, operation) }],
  };
}

/** Scalar takes a schema with no `type` only if it has this mark. It adds the mark itself, but misses some. */
function markUntyped(schema: unknown): void {
  if (!isRecord(schema)) return;
  if (!schema.type && !schema.$ref) schema.__scalar_ = "";
  const { items, additionalProperties, not, oneOf, anyOf, allOf, prefixItems, properties } = schema;
  const parts = [items, additionalProperties, not, oneOf, anyOf, allOf, prefixItems, Object.values(properties ?? {})];
  for (const part of parts.flat()) markUntyped(part);
}

export function annotate(api: string, source: Contract & { tags?: object[] }): object {
  const { "x-sockets": _, ...contract } = structuredClone(source);
  for (const operation of Operation.allOf(contract)) {
    Object.assign(operation.definition, {
      description: withNotes(operation.definition.description, notesOf(operation)),
      "x-codeSamples": [{ lang: "ts", label: "Typed client", source: clientSample(api, operation) }],
    });
  }
  for (const schema of Object.values(contract.components.schemas ?? {})) markUntyped(schema);
  const scopes = Object.entries(contract["x-scopes"] ?? {}).map(([scope, meaning]) => `| \`${scope}\` | ${meaning} |`);
  if (scopes.length > 0)
    contract.info.description += `\n\n## Scopes\n\n| Scope | Allows |\n| --- | --- |\n${scopes.join("\n")}`;
  const sockets = SocketOperation.allOf(source).map((socket) => [socket.path, { get: socketAsOperation(api, socket) }]);
  if (sockets.length > 0)
    contract.tags?.push({ name: SOCKETS_TAG, description: "Open these with a WebSocket client. The mock has none." });
  // A default scheme has the page show its key field from the start.
  const schemes = Object.entries(contract.components.securitySchemes ?? {});
  const [scheme] = schemes.find(([, { "x-credential": kind }]) => kind === "key") ?? schemes[0];
  return {
    ...contract,
    paths: { ...contract.paths, ...Object.fromEntries(sockets) },
    servers: [{ url: `${DOCUMENTED_SERVER}/${api}` }],
    security: [{ [scheme]: [] }],
  };
}
