import createClient, { type Client, defaultBodySerializer } from "openapi-fetch";

/** What a generated client knows about its API. */
export interface ClientTraits {
  keyHeader: string;
  /** The writes that accept an `Idempotency-Key`, as `METHOD /path`. */
  idempotent: readonly string[];
}

export interface ClientOptions {
  /** The server and the API's mount, such as `http://127.0.0.1:8080/journal`. */
  baseUrl: string;
  /** An API key. */
  key?: string;
  /** A login token or the admin token. */
  token?: string;
  headers?: Record<string, string>;
}

/** A body that holds a file is sent as a multipart form. */
function bodySerializer(body: unknown): FormData | string {
  const fields = Object.entries(body ?? {}).filter(([, value]) => value !== undefined);
  if (!fields.some(([, value]) => value instanceof Blob)) return defaultBodySerializer(body);
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value instanceof Blob ? value : String(value));
  return form;
}

export function connect<Paths extends object>(traits: ClientTraits, options: ClientOptions): Client<Paths> {
  const headers: Record<string, string> = {};
  if (options.key) headers[traits.keyHeader] = `${traits.keyHeader === "Authorization" ? "Bearer " : ""}${options.key}`;
  if (options.token) headers.Authorization = `Bearer ${options.token}`;
  return createClient<Paths>({ baseUrl: options.baseUrl, bodySerializer, headers: { ...headers, ...options.headers } });
}
