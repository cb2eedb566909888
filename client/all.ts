import { type Clients, connectAll } from "../generated/clients.ts";
import type { RetryOptions } from "./retry.ts";

export type { Clients };

/** A client for each API of the server at `url`. `keys` is by API name, as `POST /platform/v1/users` returns them. */
export function createClients(url: string, keys: Record<string, string>, retry: RetryOptions = {}): Clients {
  return connectAll((api) => ({ ...retry, baseUrl: `${url}/${api}`, key: keys[api] }));
}
