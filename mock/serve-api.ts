// One API on the mock. The server's own code routes, reads and refuses a request; only the reply is an example.
import { randomUUID } from "node:crypto";
import type { RequestHandler } from "express";
import type { MountedApi } from "../server/http/api.ts";
import { resolve } from "../server/http/contract/document.ts";
import type { Operation } from "../server/http/contract/operation.ts";
import type { RequestFacts } from "../server/http/dialect.ts";
import { credentialMissing, tokenOf } from "../server/http/guards/authenticate.ts";
import type { Frame } from "../server/http/handler.ts";
import type { Incoming, Outgoing } from "../server/http/messages.ts";
import { requestIdOf } from "../server/http/passage.ts";
import { readInput } from "../server/http/request/input.ts";
import { encodeReply } from "../server/http/response/encode.ts";
import { refuse } from "../server/http/response/refuse.ts";
import { incomingOf, send } from "../server/http/serve-api.ts";
import { Failure } from "../server/runtime/failure.ts";
import type { Log } from "../server/runtime/log.ts";
import { type Preferences, preferencesOf } from "./preferences.ts";
import { type Example, examplesOf } from "./prism.ts";
import { vary } from "./vary.ts";

const MAX_VIOLATIONS = 10;
const MAX_VIOLATION_CHARS = 200;
const PLACES = { body: "body", query: "query", params: "path", headers: "header" } as const;

/** What was wrong with the request, under the name and in the form that Prism's own server uses. */
function violationsOf({ issues, reason, message }: Failure): Record<string, string> {
  const violations = issues.slice(0, MAX_VIOLATIONS).map(({ in: place, field, rule, problem }) => ({
    location: ["request", PLACES[place], ...field.slice(0, MAX_VIOLATION_CHARS).split(".").filter(Boolean)],
    code: rule,
    message: `${field || "The body"} ${problem}`.slice(0, MAX_VIOLATION_CHARS),
  }));
  if (violations.length === 0) {
    const location = reason === "body_malformed" ? ["request", "body"] : ["request"];
    violations.push({ location, code: reason ?? "invalid", message: message.slice(0, MAX_VIOLATION_CHARS) });
  }
  // A header holds printable ASCII only, and the messages quote the caller's text.
  return { "sl-violations": JSON.stringify(violations).replace(/[^ -~]/g, "?") };
}

async function check(api: MountedApi, incoming: Incoming, facts: RequestFacts): Promise<Operation> {
  const isSocket = incoming.headers.upgrade?.toLowerCase() === "websocket";
  if (isSocket) throw new Failure("not_found", "The mock has no WebSockets. Run `tradefloor serve` for them.");
  const match = api.routes.match(incoming.method, incoming.path);
  const { credentials } = match.operation;
  facts.operation = match.operation;
  if (credentials.length > 0 && !credentials.some((credential) => tokenOf(credential, incoming.headers)))
    throw credentialMissing(credentials);
  await readInput(incoming, match, { ...api.dialect, ignoresUnknownQuery: true }, incoming.address);
  return match.operation;
}

/** A stream's named examples are its frames, in order. */
async function* framesOf(operation: Operation, { status, body }: Example, only?: string): AsyncGenerator<Frame> {
  const { examples } = operation.response(status)?.content?.["text/event-stream"] ?? {};
  const named = Object.values(examples ?? {}).map((example) => resolve(operation.contract, example).value);
  // The encoder checks each against the contract.
  yield* (only || named.length === 0 ? [body] : named) as Frame[];
}

function encode(operation: Operation, example: Example, { dynamic, seed, exampleKey }: Preferences): Outgoing {
  const { status, headers, body } = example;
  const mediaType = headers["content-type"] ?? "";
  if (mediaType === "text/event-stream")
    return encodeReply(operation, { status, events: framesOf(operation, example, exampleKey) });
  if (!mediaType.includes("json")) return { status, headers, body: typeof body === "string" ? body : undefined };
  const { schema = {} } = operation.response(status)?.content?.[mediaType] ?? {};
  const value = dynamic ? vary(operation.contract, schema, body, seed ?? randomUUID()) : body;
  return { status, headers, body: JSON.stringify(value) };
}

/** Where an operation has a 200 beside its 201 or 202, the 200 answers a repeat, so a first call gets the other. */
function usualStatus(operation: Operation, exampleKey?: string): number | undefined {
  return [201, 202].find((status) => {
    const { content = {} } = operation.response(status) ?? {};
    return Object.values(content).some(({ examples = {} }) => exampleKey === undefined || exampleKey in examples);
  });
}

export function serveExamples(api: MountedApi, log: Log): RequestHandler {
  const exampleOf = examplesOf(api.contract);
  return async (request, response): Promise<void> => {
    const incoming = incomingOf(request, new AbortController().signal);
    const facts: RequestFacts = {
      requestId: requestIdOf(api, {}),
      path: incoming.path,
      operation: undefined,
      caller: { kind: "anonymous" },
      rate: [],
    };
    response.setHeader("X-Request-Id", facts.requestId);
    const checked = await check(api, incoming, facts).catch((error: unknown) => {
      if (error instanceof Failure) return error;
      throw error;
    });
    if (checked instanceof Failure) {
      response.set(violationsOf(checked));
      return send(response, refuse(api, checked, facts, log), log);
    }
    const preferences = preferencesOf(request.get("prefer"));
    const code = preferences.code ?? usualStatus(checked, preferences.exampleKey);
    const example = await exampleOf(checked, { ...preferences, code }, request.get("accept"));
    return send(response, encode(checked, example, preferences), log);
  };
}
