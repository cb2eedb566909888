// The pipeline calls a class of express-openapi-validator that the package does not export. This holds it to the
// verdicts of the package's public middleware. `npm run soak` sends every mutation; `npm test` a seeded sample.
import express, { type ErrorRequestHandler } from "express";
import { middleware } from "express-openapi-validator";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { mountApi } from "../../server/http/api.ts";
import { operationsOf } from "../../server/http/contract/document.ts";
import { listen } from "../../server/http/listen.ts";
import { readInput } from "../../server/http/request/input.ts";
import { incomingOf } from "../../server/http/serve-api.ts";
import { mutationsOf } from "./mutations.ts";
import { type Call, Walker } from "./walker.ts";

const samplesPerOperation = process.env.SOAK ? Number.POSITIVE_INFINITY : 3;
const user: any = { id: "7c9e6679-7425-40de-944b-e07fc1f90ae7", workspace_id: "w", keys: {}, session_token: "t" };
const statusOnly: ErrorRequestHandler = (error, _request, response, _next) =>
  void response.status(error.status ?? 500).end();

/** What the pipeline decides for every API before the validator is asked, as docs/contributing/architecture.md lists it. */
function isOurOwnRule({ params, query, headers, body, raw }: Call, booleans: string[]) {
  const texts = [params, query, headers].flatMap(Object.values);
  return (
    raw !== undefined ||
    /\\u0000|\\ud800/.test(JSON.stringify([texts, body])) ||
    texts.some((text) => text === "" || text === "1e999") ||
    booleans.some((name) => /^[01]$/.test(query[name]))
  );
}

/** The middleware reads its whole document again for each operation, so only the soak gives it the replies too. */
function requestsOf(contract) {
  const copy = structuredClone(contract);
  if (process.env.SOAK) return copy;
  for (const { definition } of operationsOf(copy)) definition.responses = {};
  const { openapi, info, paths, components } = copy;
  const kept: any = { securitySchemes: components.securitySchemes };
  for (const queue = [paths]; queue.length > 0; ) {
    for (const [, kind, name] of JSON.stringify(queue.pop()).matchAll(/"#\/components\/(\w+)\/([^"/]+)/g)) {
      kept[kind] ??= {};
      if (!kept[kind][name]) queue.push(components[kind][name]);
      kept[kind][name] = components[kind][name];
    }
  }
  return { openapi, info, paths, components: kept };
}

it.each(apis.map((api) => [api.name, api] as const))("%s", { timeout: 1_800_000 }, async (name, definition) => {
  const api = mountApi(definition);
  // Without a vendor's leniencies, which no contract states.
  const dialect = { failure: api.dialect.failure };
  const pipeline = express().use(`/${name}`, async (request, response) => {
    const incoming = incomingOf(request, new AbortController().signal);
    await readInput(incoming, api.routes.match(incoming.method, incoming.path), dialect, "sender");
    response.end();
  });
  const library = express().use(
    (request, _response, next) => {
      // The middleware refuses `+` for a space, and we take it, as browsers and most clients send it.
      request.originalUrl = request.originalUrl.replaceAll("+", "%20");
      next();
    },
    express.json({ limit: "4mb" }),
    middleware({
      apiSpec: { ...requestsOf(api.contract), servers: [{ url: `/${name}` }] } as any,
      validateApiSpec: false,
      validateSecurity: false,
      ajvFormats: { mode: "full" },
    }),
    (_request, response) => void response.end(),
  );
  const walkers = [];
  for (const app of [pipeline, library]) {
    const listener = await listen("127.0.0.1", 0, app.use(statusOnly));
    onTestFinished(() => listener.close(0));
    walkers.push(new Walker(name, listener.url, user));
  }

  const [walker] = walkers;
  const [differences, verdicts] = [[] as string[], new Set<number>()];
  for (const operation of walker.operations.filter(({ body }) => !body || body.mediaType === "application/json")) {
    const all = mutationsOf(walker, operation, await walker.example(operation));
    const size = Math.min(all.length, samplesPerOperation);
    const [sample] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), {
      seed: 16,
      numRuns: 1,
    });
    const booleans = operation.parameters.filter(({ schema }) => schema.type === "boolean").map((each) => each.name);
    for (const [mutation, change] of [["the example", () => {}] as const, ...sample]) {
      const call = await walker.example(operation);
      change(call);
      if (isOurOwnRule(call, booleans)) continue;
      const [ours, theirs] = await Promise.all(walkers.map(async (each) => (await each.send(operation, call)).status));
      verdicts.add(ours);
      if (ours !== theirs) differences.push(`${operation.id} ${mutation}: ${ours}, and the middleware ${theirs}`);
    }
  }
  expect(differences).toEqual([]);
  expect([...verdicts].sort()).toEqual([200, 400]);
});
