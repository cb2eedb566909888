import { readFile } from "node:fs/promises";
import { parse as parseQuery } from "node:querystring";
import { createInstance, getHttpOperationsFromSpec, type IHttpConfig, type IHttpRequest } from "@stoplight/prism-http";
import type { Request, RequestHandler } from "express";
import { pino } from "pino";
import { preferencesOf } from "./preferences.ts";

type Operations = Awaited<ReturnType<typeof getHttpOperationsFromSpec>>;
type PrismLogger = Parameters<typeof createInstance>[1]["logger"];

const MAX_VIOLATIONS = 10;
const MAX_VIOLATION_CHARS = 200;

const config: IHttpConfig = {
  isProxy: false,
  checkSecurity: true,
  validateRequest: true,
  validateResponse: false,
  errors: false,
  upstreamProxy: undefined,
  mock: { dynamic: false },
};

/** Answers requests from one bundle, which is read when the first of them arrives. */
export function prismHandler(bundle: string): RequestHandler {
  // Prism's types name an older pino; the methods that it calls are the same.
  const logger = pino({ level: "silent", customLevels: { success: 12 } }) as unknown as PrismLogger;
  const prism = createInstance(config, { logger });
  let operations: Promise<Operations> | undefined;

  return async (request, response): Promise<void> => {
    operations ??= loadOperations(bundle);
    const mock = preferencesOf(request.get("prefer"));
    const result = await prism.request(inputOf(request), await operations, { ...config, mock })();
    if (result._tag === "Left") throw result.left;

    const { output, validations } = result.right;
    if (validations.input.length > 0) response.setHeader("sl-violations", violationsHeader(validations.input));
    for (const [name, value] of Object.entries(output.headers ?? {})) response.setHeader(name, value);
    const isText = typeof output.body === "string" && !/json/.test(String(response.getHeader("content-type")));
    response.status(output.statusCode).end(isText ? output.body : JSON.stringify(output.body));
  };
}

async function loadOperations(bundle: string): Promise<Operations> {
  const operations = await getHttpOperationsFromSpec(JSON.parse(await readFile(bundle, "utf8")));
  // Prism would deliver a contract's callbacks to whatever URL the request names.
  return operations.map((operation) => ({ ...operation, callbacks: undefined }));
}

function inputOf(request: Request): IHttpRequest {
  const [, query = ""] = request.url.split(/\?(.*)/s);
  const text: string = request.body?.toString("utf8") ?? "";
  return {
    method: request.method.toLowerCase() as IHttpRequest["method"],
    url: { path: request.path, query: { ...parseQuery(query) } as IHttpRequest["url"]["query"] },
    headers: request.headers as IHttpRequest["headers"],
    body: text === "" ? undefined : bodyOf(request, text),
  };
}

/** Broken JSON goes to Prism as text. That fails validation, and so gets the API's own error reply. */
function bodyOf(request: Request, text: string): unknown {
  if (!request.is(["json", "+json"])) return text;
  try {
    return JSON.parse(text) || text;
  } catch {
    return text;
  }
}

/** What was wrong with the request, under the name and in the form that Prism's own server uses. */
function violationsHeader(
  violations: { path?: (string | number)[]; code?: string | number; message: string }[],
): string {
  const shown = violations.slice(0, MAX_VIOLATIONS).map(({ path = [], code, message }) => ({
    location: ["request", ...path].join(".").slice(0, MAX_VIOLATION_CHARS).split("."),
    code,
    message: message.slice(0, MAX_VIOLATION_CHARS),
  }));
  // A header holds printable ASCII only, and the messages quote the caller's text.
  return JSON.stringify(shown).replace(/[^ -~]/g, "?");
}
