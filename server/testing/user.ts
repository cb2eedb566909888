import { type Clients, createClients } from "../../client/all.ts";
import type { RetryOptions } from "../../client/retry.ts";
import { type PlatformClient, type Schemas, unwrap } from "../../generated/platform/client.ts";
import { checkOptions, collect, isoOf } from "./options.ts";

/** One user's account on the exchange, at one API. */
export interface TestAccount {
  /** Its cash, equity, terms and open positions. */
  read(): Promise<Schemas["Account"]>;
  /** Changes the terms that are given, and keeps the rest. */
  setTerms(terms: Schemas["TermChanges"]): Promise<Schemas["Account"]>;
  /** All of them, newest first. */
  orders(): Promise<Schemas["Order"][]>;
  fills(): Promise<Schemas["Fill"][]>;
  cancel(orderId: string): Promise<Schemas["Order"]>;
}

export interface RequestFilter {
  api?: Schemas["ApiName"];
  operation_id?: string;
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  status?: number;
  /** Only those that were refused or failed. */
  failed?: boolean;
  /** On the server's clock. */
  since?: string | Date;
  /** Only so many of the newest. Default: all, through as many pages as it takes. */
  limit?: number;
}

export interface TestUser extends Clients {
  id: string;
  workspaceId: string;
  sessionToken: string;
  /** By API name. Any string may index it, as released programs do. */
  keys: Record<string, string> & Record<keyof Clients, string>;
  account(api: Schemas["ApiName"]): TestAccount;
  /** Makes this user's next calls to one operation go wrong. */
  drill(drill: Schemas["NewDrill"]): Promise<void>;
  /** Has the exchange reject this user's next order at one API, or the next `calls`, for a market reason. */
  rejectOrders(rejection: Schemas["NewRejection"]): Promise<void>;
  /** This user's requests, newest first, with what was sent and the reason for each refusal. */
  requests(filter?: RequestFilter): Promise<Schemas["LoggedRequest"][]>;
}

const PAGE = 500;

function accountOf(platform: PlatformClient, path: { userId: string; api: Schemas["ApiName"] }): TestAccount {
  const account = "/v1/users/{userId}/accounts/{api}";
  const params = { path, query: { limit: PAGE } };
  return {
    read: () => unwrap(platform.GET(account, { params: { path } })),
    setTerms: (body) => unwrap(platform.PATCH(account, { params: { path }, body })),
    orders: () => collect(platform.list(`${account}/orders`, { params })),
    fills: () => collect(platform.list(`${account}/fills`, { params })),
    cancel: (orderId) =>
      unwrap(platform.DELETE(`${account}/orders/{orderId}`, { params: { path: { ...path, orderId } } })),
  };
}

async function requestsOf(
  platform: PlatformClient,
  userId: string,
  filter: RequestFilter,
): Promise<Schemas["LoggedRequest"][]> {
  checkOptions("requests", filter, ["api", "operation_id", "method", "status", "failed", "since", "limit"]);
  const { since, limit = Infinity, ...rest } = filter;
  const query = { ...rest, since: since && isoOf("since", since), limit: Math.min(limit, PAGE) };
  return collect(platform.list("/v1/users/{userId}/requests", { params: { path: { userId }, query } }), limit);
}

export function userOf(
  url: string,
  platform: PlatformClient,
  user: Schemas["CreatedUser"],
  retry?: RetryOptions,
): TestUser {
  const params = { path: { userId: user.id } };
  return {
    ...createClients(url, user.keys, retry),
    id: user.id,
    workspaceId: user.workspace_id,
    sessionToken: user.session_token,
    keys: user.keys as TestUser["keys"],
    account: (api): TestAccount => accountOf(platform, { userId: user.id, api }),
    drill: async (body): Promise<void> =>
      void (await unwrap(platform.POST("/v1/users/{userId}/drills", { params, body }))),
    rejectOrders: async (body): Promise<void> =>
      void (await unwrap(platform.POST("/v1/users/{userId}/drills/rejections", { params, body }))),
    requests: (filter = {}) => requestsOf(platform, user.id, filter),
  };
}
