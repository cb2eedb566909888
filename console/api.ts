import { keepPreviousData, QueryClient, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { ApiError, unwrap } from "../client/api-error.ts";
import type { ClientOptions } from "../client/connect.ts";
import { createJournalClient, type JournalClient } from "../generated/journal/client.ts";
import { createPlatformClient, type PlatformClient, type Schemas } from "../generated/platform/client.ts";
import { adminToken, loginToken, type Secret } from "./session.ts";

export { unwrap };

/** With no slash at its end. Behind a proxy it may have a path. */
export const serverUrl: string = new URL("..", location.href).href.slice(0, -1);
export const me = { userId: "me" } as const;
const POLL_MS = 1_500;

/** A secret that the server refuses is dropped, which brings back the form that asks for it. */
function optionsFor(api: string, secret?: Secret, header = "Authorization"): ClientOptions {
  return {
    baseUrl: `${serverUrl}/${api}`,
    retries: 0,
    headers: { "Tradefloor-Client": "console" },
    async fetch(request): Promise<Response> {
      const token = secret?.get();
      if (token) request.headers.set(header, header === "Authorization" ? `Bearer ${token}` : token);
      const response = await fetch(request);
      if (response.status === 401 && token === secret?.get()) secret?.set(null);
      return response;
    },
  };
}

export const stranger: PlatformClient = createPlatformClient(optionsFor("platform"));
export const platform: PlatformClient = createPlatformClient(optionsFor("platform", loginToken));
export const admin: PlatformClient = createPlatformClient(optionsFor("platform", adminToken));
export const journal: JournalClient = createJournalClient(optionsFor("journal", loginToken, "X-Login-Token"));

export const queries: QueryClient = new QueryClient({
  defaultOptions: {
    // The server is often on this machine, where being offline makes no difference.
    queries: { networkMode: "always", retry: (failures, error) => failures < 1 && !(error instanceof ApiError) },
    mutations: { networkMode: "always" },
  },
});
// The next user must see nothing of the last one's.
loginToken.subscribe(() => queries.clear());

/** For what a bot or the clock may change at any moment. It is asked again while the tab is in view. */
export function useLive<Data>(key: unknown[], read: () => Promise<Data>): UseQueryResult<Data> {
  return useQuery({ queryKey: key, queryFn: read, refetchInterval: POLL_MS });
}

/** For a view whose filters change. It keeps the last answer in view, dimmed, until the next has come. */
export function useFiltered<Data>(key: unknown[], read: () => Promise<Data>): UseQueryResult<Data> {
  return useQuery({ queryKey: key, queryFn: read, placeholderData: keepPreviousData });
}

export function useOverview(): UseQueryResult<Schemas["Overview"]> {
  return useLive(["overview"], () => unwrap(platform.GET("/v1/users/{userId}/overview", { params: { path: me } })));
}

export function useUser(): UseQueryResult<Schemas["User"]> {
  return useQuery({
    queryKey: ["user"],
    queryFn: () => unwrap(platform.GET("/v1/users/{userId}", { params: { path: me } })),
    staleTime: 60_000,
  });
}

/** The time zone of the journal's dates. */
export function useZone(): string {
  return useUser().data?.timezone ?? "UTC";
}
