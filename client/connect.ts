import createClient, { type Client } from "openapi-fetch";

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

export function connect<Paths extends object>(traits: ClientTraits, options: ClientOptions): Client<Paths> {
  const headers: Record<string, string> = {};
  if (options.key) headers[traits.keyHeader] = `${traits.keyHeader === "Authorization" ? "Bearer " : ""}${options.key}`;
  if (options.token) headers.Authorization = `Bearer ${options.token}`;
  return createClient<Paths>({ baseUrl: options.baseUrl, headers: { ...headers, ...options.headers } });
}
