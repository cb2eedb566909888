// Calls an API's operations from its contract: the examples, with the ids that earlier replies gave.
import { setTimeout as pause } from "node:timers/promises";
import { type Contract, resolve } from "../../server/http/contract/document.ts";
import { loadContract } from "../../server/http/contract/load.ts";
import { Operation } from "../../server/http/contract/operation.ts";
import { adminToken, type TestUser } from "../support/server.ts";
import { uniqueId } from "../support/unique.ts";
import { exampleRequest } from "./example-request.ts";
import type { ApiSteps } from "./steps.ts";

const stepFiles = import.meta.glob<ApiSteps>("../apis/*/steps.ts", { eager: true });

export const stepsOf = (api: string): ApiSteps => stepFiles[`../apis/${api}/steps.ts`] ?? {};

export interface Call {
  params: Record<string, string>;
  query: Record<string, string>;
  headers: Record<string, string>;
  /** A value to send as JSON, or what `fetch` takes. */
  body?: any;
  raw?: BodyInit;
}

/** Laid over an operation's example. */
export interface Changes {
  params?: Record<string, unknown>;
  query?: Record<string, unknown>;
  body?: object;
  asAdmin?: boolean;
  /** A login token other than the walker's own. */
  token?: string;
  isReady?: boolean;
}

/** For a server that is walked: its webhooks go to that same server. */
export const walkable = { clock: "2026-12-01T15:00:00Z", settings: { TRADEFLOOR_WEBHOOKS_ALLOW_PRIVATE: "1" } };

export const endsSomething = ({ method, id }: Operation) =>
  method === "DELETE" || /^(archive|cancel|close|purge|trash|revoke|withdraw|kill|resolve|stop)/.test(id);

const asText = (values = {}) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, `${value}`]));
const plain = (name: string) => name.toLowerCase().replace(/_/g, "");
const isId = (name: string) => /id$|number$|prefix$/.test(plain(name));

/** Every scalar in a reply with its field's name, shallow ones first. */
function fieldsOf(body: unknown): [string, unknown][] {
  const found: [string, unknown][] = [];
  for (const queue = [body]; queue.length > 0; ) {
    for (const [name, value] of Object.entries(Object(queue.shift()))) {
      if (typeof value !== "object") found.push([plain(name), value]);
      else if (value && !(Number(name) > 0)) queue.push(value);
    }
  }
  return found;
}

export class Walker {
  readonly contract: Contract;
  readonly operations: Operation[];
  /** By path template, the fields of the latest reply that had any id. */
  readonly #seen = new Map<string, [string, unknown][]>();
  #calls = 0;

  constructor(
    readonly api: string,
    readonly origin: string,
    readonly user: TestUser,
  ) {
    this.contract = loadContract(api);
    this.operations = Operation.allOf(this.contract);
    this.#seen.set("", [
      ["userid", user.id],
      ["workspaceid", user.workspace_id],
    ]);
  }

  credentialFor(operation: Operation, { keys, session_token } = this.user): Record<string, string> {
    const credential = operation.credentials.find(({ kind }) => kind !== "admin") ?? operation.credentials[0];
    if (!credential) return {};
    const token = { key: keys[this.api], session: session_token, admin: adminToken }[credential.kind];
    return { [credential.header]: credential.header === "authorization" ? `Bearer ${token}` : token };
  }

  /** From the reply of the collection that the parameter selects from, else from any field of that name. */
  idFor(name: string, collection?: string) {
    const near = collection === undefined ? [] : (this.#seen.get(collection) ?? []);
    const named = (fields: [string, unknown][], wanted = plain(name)) =>
      fields.find(([field]) => field === wanted)?.[1];
    const own = named(this.#seen.get("")!) ?? named(near) ?? (isId(name) ? named(near, "id") : undefined);
    if (own !== undefined) return own;
    const stem = plain(name).replace(/id$/, "").replace(/y$/, "ie");
    const [, kin = []] = [...this.#seen].find(([path]) => plain(path).endsWith(`/${stem}s`)) ?? [];
    return named([...this.#seen.values()].flat()) ?? (isId(name) ? named(kin, "id") : undefined);
  }

  operation(id: string) {
    return this.operations.find((operation) => operation.id === id)!;
  }

  /** Prepares what the operation's example needs to succeed. One that ends something gets a new thing to end. */
  async ready(operation: Operation): Promise<Changes> {
    const step = stepsOf(this.api).steps?.[operation.id];
    if (step) return { ...(await step(this)), isReady: true };
    const [, collection, name] = /(.*)\/\{(\w+)\}/.exec(operation.path) ?? [];
    const creator = this.operations.find(({ method, path }) => method === "POST" && path === collection);
    if (!creator || name === "userId" || !endsSomething(operation)) return {};
    const changes = await this.ready(creator);
    const fields = new Map(fieldsOf(await this.call(creator.id, changes)).reverse());
    return { params: { ...changes.params, [name]: fields.get(plain(name)) ?? fields.get("id") } };
  }

  /** `name` is an operation's id, after its API's name if that is another. */
  async attempt(name: string, changes: Changes = {}) {
    const [id, api] = name.split(" ").reverse();
    const walker = api && api !== this.api ? new Walker(api, this.origin, this.user) : this;
    const operation = walker.operation(id);
    // A caller that names the subject has prepared it.
    const ready = changes.params || changes.isReady ? {} : await walker.ready(operation);
    return walker.send(operation, await walker.example(operation, ready, changes));
  }

  /** The body of a call that must succeed. */
  async call(name: string, changes?: Changes) {
    const { status, text, body } = await this.attempt(name, changes);
    if (status >= 300) throw new Error(`${name} answered ${status}: ${text}`);
    return body;
  }

  async until(isDone: () => Promise<unknown>) {
    while (!(await isDone())) await pause(20);
  }

  async example(operation: Operation, ...changes: Changes[]): Promise<Call> {
    const request = exampleRequest("http://127.0.0.1", this.contract, operation);
    const url = new URL(request.url);
    const segments = url.pathname.split("/");
    const params: Call["params"] = {};
    operation.path.split("/").forEach((segment, at, all) => {
      const name = /^\{(\w+)\}$/.exec(segment)?.[1];
      if (name) params[name] = String(this.idFor(name, all.slice(0, at).join("/")) ?? decodeURIComponent(segments[at]));
    });
    const headers: Call["headers"] = this.credentialFor(operation);
    if (operation.definition["x-idempotency"]) headers["idempotency-key"] = `walk-${uniqueId()}`;
    const call: Call = { params, query: Object.fromEntries(url.searchParams), headers };
    const real = (name: string, value: any) => {
      // No test may name another host.
      if (typeof value === "string" && /^https?:/.test(value) && /url$/i.test(name)) return `${this.origin}/hook`;
      if (name === "name" && typeof value === "string" && this.api === "journal") return `${value} ${++this.#calls}`;
      return (isId(name) && name !== "id" && typeof value !== "object" ? this.idFor(name) : undefined) ?? value;
    };
    if (operation.body?.mediaType === "application/json") call.body = JSON.parse(await request.text(), real);
    else if (operation.body?.mediaType === "multipart/form-data") {
      call.body = Object.fromEntries([...(await request.formData())].map(([name, value]) => [name, real(name, value)]));
    } else if (operation.body) call.raw = await request.text();
    for (const { params, query, body = {}, asAdmin, token } of changes) {
      Object.assign(call.params, asText(params));
      Object.assign(call.query, asText(query));
      for (const [name, value] of Object.entries(body)) {
        call.body[name] = value instanceof Blob ? value : structuredClone(value);
      }
      if (asAdmin || token) headers.authorization = `Bearer ${token ?? adminToken}`;
    }
    return call;
  }

  async send(operation: Operation, { params, query, headers, body, raw }: Call) {
    const path = operation.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(params[name].toWellFormed()));
    const mediaType = operation.body?.mediaType;
    const form = mediaType === "multipart/form-data" && raw === undefined ? new FormData() : undefined;
    for (const [name, value] of Object.entries(form ? Object(body) : {})) {
      form?.set(name, value instanceof Blob ? value : typeof value === "string" ? value : JSON.stringify(value));
    }
    const response = await fetch(`${this.origin}/${this.api}${path}?${new URLSearchParams(query)}`, {
      method: operation.method,
      headers: mediaType && !form ? { "content-type": mediaType, ...headers } : headers,
      body: raw ?? form ?? (body === undefined ? undefined : JSON.stringify(body)),
    });
    const type = response.headers.get("content-type") ?? "";
    const text = type.includes("event-stream") ? ((await response.body?.cancel()) ?? "") : await response.text();
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: type.includes("json") ? JSON.parse(text) : undefined,
    };
  }

  /** Reads, creates, and does both again, so that each operation has its ids. It deletes and ends nothing. */
  async furnish() {
    const replies = [];
    const builds = (operation: Operation) =>
      /GET|POST/.test(operation.method) && !endsSomething(operation) && !/^create(Drill|Rejection)$/.test(operation.id);
    const succeeded = new Set<Operation>();
    for (const operation of [this.operations, this.operations].flat().filter(builds)) {
      if (operation.method === "POST" && succeeded.has(operation)) continue;
      // A step may need what a later operation makes. It then succeeds in the second round.
      const ready = await this.ready(operation).catch(() => ({}));
      const reply = await this.send(operation, await this.example(operation, ready));
      replies.push({ operation, ...reply });
      if (reply.status >= 300) continue;
      succeeded.add(operation);
      const fields = fieldsOf(reply.body).filter(([name]) => name !== "requestid");
      const isCreated = this.operations.some(
        (other) => other.path === operation.path && other.method === "POST" && succeeded.has(other),
      );
      if (fields.some(([name]) => isId(name)) && (operation.method === "POST" || !isCreated))
        this.#seen.set(operation.path.replace(/\/$/, ""), fields);
    }
    return replies;
  }

  schemaOf(node: any) {
    return resolve<any>(this.contract, node ?? {});
  }
}
