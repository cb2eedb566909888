import createClient, { type Client, defaultBodySerializer } from "openapi-fetch";
import { type CallResult, unwrap } from "./api-error.ts";
import { framesOf } from "./events.ts";
import { itemsOf, type Paging } from "./pages.ts";
import { type Fetch, type RetryOptions, sendWithRetries } from "./retry.ts";

/** What a generated client knows about its API. */
export interface ClientTraits {
  keyHeader: string;
  /** The writes that honour an `Idempotency-Key`, as `METHOD /path`. */
  idempotent: readonly string[];
  /** By path. */
  paging: Readonly<Record<string, Paging>>;
}

export interface ClientOptions extends RetryOptions {
  /** The server and the API's mount, such as `http://127.0.0.1:8080/journal`. */
  baseUrl: string;
  /** An API key. */
  key?: string;
  /** A login token or the admin token. */
  token?: string;
  headers?: Record<string, string>;
  fetch?: Fetch;
}

type ParametersOf<Paths, Path> = Paths[Path & keyof Paths] extends { get: { parameters: infer Given } } ? Given : never;

/** The options may be left out only if the operation has no required parameter. */
type ReadArguments<Params> =
  Record<never, never> extends Params
    ? [options?: { params?: Params; signal?: AbortSignal }]
    : [options: { params: Params; signal?: AbortSignal }];

/** An openapi-fetch client. `Lists` and `Streams` give the item and frame types, by path. */
export interface ApiClient<Paths extends object, Lists, Streams> extends Client<Paths> {
  /** Every item of a paged list. Throws an `ApiError` if a page is refused. */
  list<Path extends keyof Lists>(
    path: Path,
    ...rest: ReadArguments<ParametersOf<Paths, Path>>
  ): AsyncGenerator<Lists[Path]>;
  /** Every frame of an event stream. Throws an `ApiError` if the stream is refused. */
  stream<Path extends keyof Streams>(
    path: Path,
    ...rest: ReadArguments<ParametersOf<Paths, Path>>
  ): AsyncGenerator<Streams[Path]>;
}

interface ReadOptions {
  params?: { query?: Record<string, unknown> };
  signal?: AbortSignal;
}

/** Text is sent as it is, and a body that holds a file as a multipart form. */
function bodySerializer(body: unknown): FormData | string {
  if (typeof body === "string") return body;
  const fields = Object.entries(body ?? {}).filter(([, value]) => value !== undefined);
  if (!fields.some(([, value]) => value instanceof Blob)) return defaultBodySerializer(body);
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value instanceof Blob ? value : String(value));
  return form;
}

/** Reads are retried. A write is retried only if it honours an idempotency key, which every try then shares. */
function retryingFetch(traits: ClientTraits, options: ClientOptions): Fetch {
  const send: Fetch = options.fetch ?? ((request): Promise<Response> => fetch(request));
  const idempotent = traits.idempotent.map(
    (route) => new RegExp(`^${route.replace(" ", " .*").replace(/\{\w+\}/g, "[^/]+")}$`),
  );
  return (request): Promise<Response> => {
    const route = `${request.method} ${new URL(request.url).pathname}`;
    const isIdempotent = idempotent.some((pattern) => pattern.test(route));
    if (isIdempotent && !request.headers.has("Idempotency-Key")) {
      // Browsers have crypto.randomUUID only on HTTPS pages.
      request.headers.set("Idempotency-Key", crypto.getRandomValues(new Uint32Array(4)).join("-"));
    }
    return isIdempotent || request.method === "GET" ? sendWithRetries(send, request, options) : send(request);
  };
}

export function connect<Paths extends object, Lists, Streams>(
  traits: ClientTraits,
  options: ClientOptions,
): ApiClient<Paths, Lists, Streams> {
  const headers: Record<string, string> = {};
  if (options.key) headers[traits.keyHeader] = `${traits.keyHeader === "Authorization" ? "Bearer " : ""}${options.key}`;
  if (options.token) headers.Authorization = `Bearer ${options.token}`;
  const client = createClient<Paths>({
    baseUrl: options.baseUrl,
    headers: { ...headers, ...options.headers },
    bodySerializer,
    fetch: retryingFetch(traits, options),
  });
  // `ApiClient` types these two for callers. In here, paths and replies are as the traits describe them.
  const get = client.GET as <Data>(path: string, init: object) => Promise<CallResult<Data>>;
  const iterators = {
    list: (path: string, init: ReadOptions = {}): AsyncGenerator<unknown> =>
      itemsOf(traits.paging[path], init.params?.query ?? {}, (query) =>
        unwrap(get(path, { ...init, params: { ...init.params, query } })),
      ),
    stream: (path: string, init: ReadOptions = {}): AsyncGenerator<unknown> =>
      framesOf((resume) => unwrap(get(path, { ...init, headers: resume, parseAs: "stream" })), options, init.signal),
  };
  return { ...client, ...iterators } as ApiClient<Paths, Lists, Streams>;
}
