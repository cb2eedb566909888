// The types that bind a handler to its operation. `generated/<api>/handlers.ts` applies them to every operation.
import type { Context } from "../runtime/context.ts";
import type { ApiKey } from "../runtime/identity/keys.ts";
import type { User } from "../runtime/identity/users.ts";
import type { MountedApi } from "./api.ts";
import type { RateState } from "./guards/rate-limits.ts";

export type Caller =
  | { kind: "key"; user: User; key: ApiKey }
  | { kind: "session"; user: User; key?: undefined; token: string }
  | { kind: "admin"; user?: undefined; key?: undefined }
  | { kind: "anonymous"; user?: undefined; key?: undefined };

export type CallerKind = Caller["kind"];
type CallerByKind = { [Each in Caller as Each["kind"]]: Each };

/** `db` is the request's transaction, except on a GET or where the operation says `x-transaction: false`. */
export interface HandlerContext<Kind extends CallerKind = CallerKind> extends Context {
  caller: CallerByKind[Kind];
  requestId: string;
  /** Each rate window that counted this request; empty for an unlimited user. */
  rate: readonly RateState[];
  /** Where the caller reached this API, such as `http://127.0.0.1:8080/journal`. */
  baseUrl: string;
  /** The caller's IP address. */
  address: string;
  /** Aborted when the caller hangs up, or a server that is stopping cuts the connection. */
  signal: AbortSignal;
  /** Every API that this server speaks, by name. */
  apis: ReadonlyMap<string, MountedApi>;
}

/** An operation as openapi-typescript describes it. */
interface Described {
  parameters: { path?: unknown; query?: unknown; header?: unknown };
  requestBody?: unknown;
  responses: object;
}

/** The names of the query parameters and top-level body fields that the validator fills with a default. */
export interface Defaults {
  query?: string;
  body?: string;
}

type Group<T> = [NonNullable<T>] extends [never] ? Record<never, never> : NonNullable<T>;
type Filled<T, Names> = [Names & keyof T] extends [never] ? T : T & Required<Pick<T, Names & keyof T>>;
type Uploads<T> = { [Name in keyof T]: NonNullable<T[Name]> extends Blob ? File : T[Name] };

type BodyOf<Content> = Content extends { "application/json": infer Json }
  ? Json
  : Content extends { "multipart/form-data": infer Form }
    ? Uploads<Form>
    : Buffer;

export interface Input<Operation extends Described, Given extends Defaults = Defaults> {
  params: Group<Operation["parameters"]["path"]>;
  query: Filled<Group<Operation["parameters"]["query"]>, Given extends { query: infer Names } ? Names : never>;
  /** By the names that the contract gives them. */
  headers: Group<Operation["parameters"]["header"]>;
  body: [NonNullable<Operation["requestBody"]>] extends [never]
    ? undefined
    : NonNullable<Operation["requestBody"]> extends { content: infer Content }
      ? Filled<BodyOf<Content>, Given extends { body: infer Names } ? Names : never>
      : undefined;
}

export type Bytes = string | Buffer | AsyncIterable<string | Buffer>;

type PayloadOf<Content> = {
  [Type in keyof Content]: Type extends "text/event-stream"
    ? { events: AsyncIterable<Content[Type]> }
    : Type extends `application/${string}json`
      ? { body: Content[Type] } | (Content[Type] extends (infer Item)[] ? { items: AsyncIterable<Item> } : never)
      : { contentType: Type; content: Bytes };
}[keyof Content];

export type ReplyOf<Operation extends Described, Responses = Operation["responses"]> = {
  [Status in keyof Responses & number]: {
    status: Status;
    headers?: Record<string, string>;
  } & (Responses[Status] extends { content: infer Content extends object } ? PayloadOf<Content> : { body?: undefined });
}[keyof Responses & number];

export type Handler<Operation extends Described, Kind extends CallerKind, Given extends Defaults = Defaults> = (
  input: Input<Operation, Given>,
  context: HandlerContext<Kind>,
) => Promise<ReplyOf<Operation>>;

/** One server-sent event. Its schema in the contract describes this object. */
export interface Frame {
  event: string;
  id?: number | string;
  data: unknown;
}

/** Any operation's input, as the pipeline sees it. */
export interface AnyInput {
  params: Record<string, unknown>;
  query: Record<string, unknown>;
  headers: Record<string, unknown>;
  body: unknown;
}

/** Any operation's reply, as the pipeline sees it. */
export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
  /** A JSON array, streamed. */
  items?: AsyncIterable<unknown>;
  events?: AsyncIterable<Frame>;
  contentType?: string;
  content?: Bytes;
}

export type AnyHandler = (input: never, context: never) => Promise<Reply>;
