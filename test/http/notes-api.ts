// A small API whose handlers can be told to misbehave, for testing the pipeline itself.
import { sql } from "kysely";
import { type Api, mountApi } from "../../server/http/api.ts";
import { rateHeaders } from "../../server/http/guards/rate-limits.ts";
import { Failure } from "../../server/runtime/failure.ts";
import { mintKey } from "../../server/runtime/identity/keys.ts";

const closed = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  additionalProperties: false,
  required,
  properties,
});
const json = (schema: object) => ({ content: { "application/json": { schema } } });
const error = json(closed({ problem: { type: "string" }, fields: { type: "array" } }));
const errors = { 400: error, 401: error, 403: error, 409: error, 413: error, 429: error, "5XX": error };
const note = { $ref: "#/components/schemas/Note" };
const operation = (operationId: string, scope: string, responses: object, rest = {}) => ({
  operationId,
  summary: operationId,
  description: "For tests.",
  security: [{ key: [scope] }],
  responses: { ...responses, ...errors },
  ...rest,
});

const contract: any = {
  openapi: "3.1.0",
  info: { title: "Notes", version: "1" },
  "x-rate-limits": {
    default: [
      { name: "minute", per: "key", seconds: 60, limit: { free: 3, pro: 1000 } },
      { name: "day", per: "user", seconds: 86400, algorithm: "daily", limit: { free: 5, pro: 1000 } },
    ],
  },
  paths: {
    "/notes": {
      get: operation(
        "listNotes",
        "read",
        { 200: json({ type: "array", items: note }) },
        {
          parameters: [{ name: "limit", in: "query", schema: { type: "integer", minimum: 1, default: 50 } }],
        },
      ),
      post: operation(
        "addNote",
        "write",
        { 201: json(note) },
        {
          "x-idempotency": "optional",
          "x-max-body-bytes": 2000,
          parameters: [{ name: "Idempotency-Key", in: "header", schema: { type: "string" } }],
          requestBody: json(
            closed({ text: { type: "string" }, due: { type: "string", format: "date" }, extra: {} }, ["text"]),
          ),
        },
      ),
    },
    "/notes/stream": {
      get: operation("streamNotes", "read", {
        200: { content: { "text/event-stream": { schema: closed({ event: { const: "note" }, data: note }) } } },
      }),
    },
  },
  components: {
    schemas: { Note: closed({ text: { type: "string" } }) },
    securitySchemes: { key: { type: "http", "x-credential": "key" } },
  },
};

const misbehaviour: Record<string, () => any> = {
  "wrong body": () => ({ status: 201, body: { text: 5 } }),
  "extra field": () => ({ status: 201, body: { text: "", secret: "leak" } }),
  "no body": () => ({ status: 201 }),
  "undeclared status": () => ({ status: 202, body: { text: "" } }),
  "bad header": () => ({ status: 201, headers: { "X-Note": "a\r\nb" }, body: { text: "" } }),
  "wrong error body": () => Promise.reject(new Failure("conflict", "garble")),
  "undeclared error": () => Promise.reject(new Failure("payment_required", "Pay.")),
  crash: () => Promise.reject(new Error("secret cause")),
};
export const misbehaviours = Object.keys(misbehaviour);

export function notesApi(overrides: Partial<Api> = {}) {
  const api: Api = {
    name: "notes",
    keys: { api: "notes", scopes: ["read", "write"], mint: () => mintKey("note_", 20, 4), maxActive: () => 3 },
    start: async ({ db }) => void (await sql`create table if not exists notes (owner uuid, text text)`.execute(db)),
    dialect: {
      headers: ({ rate }) => rateHeaders(rate[0]),
      failure: ({ status, message, issues }) => ({
        status,
        body: message === "garble" ? { problem: 5 } : { problem: message, fields: issues.map((issue) => issue.field) },
      }),
    },
    handlers: {
      async listNotes({ query }: any, { db, caller }: any) {
        const { rows } = await sql`select text from notes where owner = ${caller.user.id} limit ${query.limit}`.execute(
          db,
        );
        return { status: 200, body: rows };
      },
      async addNote({ body: { text } }: any, { db, caller }: any) {
        await sql`insert into notes values (${caller.user.id}, ${text})`.execute(db);
        return misbehaviour[text]?.() ?? { status: 201, body: { text } };
      },
      async streamNotes() {
        async function* events() {
          yield { event: "note", data: { text: "one\ntwo" } };
          yield { event: "note", data: { text: 2 } };
        }
        return { status: 200, events: events() };
      },
    },
    ...overrides,
  };
  return mountApi(api, contract);
}
