// Writes what the pipeline enforces (scopes, rate limits, idempotency, sizes) into a contract's descriptions.
import type { Contract, RateWindow, Schema } from "../http/contract/document.ts";
import { Operation } from "../http/contract/operation.ts";
import { SocketOperation } from "../http/contract/sockets.ts";

const spans: Record<number, string> = { 1: "second", 60: "minute", 3600: "hour", 86400: "day" };

function describeLimit(limit: RateWindow["limit"]): string {
  if (limit === "key") return "the key's own limit";
  if (typeof limit === "number") return limit.toLocaleString("en");
  return Object.entries(limit)
    .map(([tier, count]) => `${count.toLocaleString("en")} (${tier})`)
    .join(" or ");
}

function describeWindow({ limit, seconds, per }: RateWindow): string {
  return `${describeLimit(limit)} per ${spans[seconds] ?? `${seconds} s`} for each ${per}`;
}

function policiesOf({ scopes, rateWindows, body, definition }: Operation): string[] {
  const idempotency = definition["x-idempotency"];
  return [
    scopes.length > 0 && `**Scope:** ${scopes.map((scope) => `\`${scope}\``).join(", ")}`,
    rateWindows.length > 0 && `**Rate limit:** ${rateWindows.map(describeWindow).join("; ")}`,
    idempotency && `**Idempotency key:** ${idempotency}`,
    body && `**Largest body:** ${Number((body.maxBytes / 2 ** 20).toPrecision(3))} MiB`,
  ].filter((line) => typeof line === "string");
}

function modelOf({ $ref = "" }: Schema): string {
  return `\`${$ref.split("/").at(-1)}\``;
}

function describeSocket(operation: SocketOperation): string {
  const { summary, description, receives, sends, connections } = operation.socket;
  const facts = [
    `**Path:** \`${operation.path}\``,
    `**Models:** the client sends ${modelOf(receives)}, and the server ${modelOf(sends)}`,
    `**Connections:** ${describeLimit(connections)} for each user`,
    ...policiesOf(operation),
  ];
  return `\n\n### ${summary}\n\n${description}\n\n${facts.map((line) => `- ${line}`).join("\n")}`;
}

/** The contract as the reference page shows it. `serverUrl` is where "try it" sends requests. */
export function annotate(source: Contract, serverUrl: string): object {
  const contract = structuredClone(source);
  for (const operation of Operation.allOf(contract)) {
    operation.definition.description += `\n\n${policiesOf(operation)
      .map((line) => `- ${line}`)
      .join("\n")}`;
  }
  const scopes = Object.entries(contract["x-scopes"] ?? {}).map(([scope, meaning]) => `| \`${scope}\` | ${meaning} |`);
  if (scopes.length > 0)
    contract.info.description += `\n\n## Scopes\n\n| Scope | Allows |\n| --- | --- |\n${scopes.join("\n")}`;
  const sockets = SocketOperation.allOf(contract).map(describeSocket);
  if (sockets.length > 0) contract.info.description += `\n\n## WebSockets${sockets.join("")}`;
  // A default scheme has the page show its key field from the start.
  const [scheme] = Object.keys(contract.components.securitySchemes ?? {});
  return { ...contract, servers: [{ url: serverUrl }], security: [{ [scheme]: [] }] };
}
