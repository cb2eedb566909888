import { expect } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import { ok, type TestServer } from "../../support/server.ts";

/** A Tuesday. */
export const NOW = "2026-03-17T20:00:00Z";

/** The error of a call that must be refused with this status and code. */
export async function refused(call: Promise<any>, status = 400, code = "validation_error") {
  const { error, response } = await call;
  expect([response.status, error?.error.code], error?.error.message).toEqual([status, code]);
  return error.error;
}

export const at = (path: any, query?: any) => ({ params: { path, query } });
export const onTrade = (trade_number: number, query?: any) => at({ trade_number }, query);

export function fileForm(bytes: BlobPart, name: string, type: string, fields: Record<string, unknown> = {}) {
  const form = new FormData();
  form.set("file", new File([bytes], name, { type }));
  for (const [field, value] of Object.entries(fields)) form.set(field, String(value));
  return form as any;
}

/** A new user's journal, with short names for the steps that stories begin with. */
export async function journalUser(server: TestServer, options: Parameters<TestServer["createUser"]>[0] = {}) {
  const user = await server.createUser(options);
  const { baseUrl, key } = user.on("journal");
  const api = createJournalClient(user.on("journal"));
  const main = (await ok(api.GET("/api/v1/accounts"))).data.accounts[0].account_id;
  const tradeBody = (fields: object = {}): any => ({
    ...{ account_id: main, trade_date: "2026-03-16T14:30:00Z", symbol: "MES", direction: "long", net_pnl: 10 },
    ...fields,
  });
  const post = async (path: any, body: any, params = {}) =>
    ((await ok(api.POST(path, { body, ...params }))) as any).data;
  const list = async (query: any = {}) => ok(api.GET("/api/v1/trades", { params: { query } }));
  return {
    user,
    api,
    main,
    tradeBody,
    list,
    fetch: (path: string, init: RequestInit = {}) =>
      fetch(`${baseUrl}/api/v1${path}`, { ...init, headers: { Authorization: `Bearer ${key}`, ...init.headers } }),
    numbers: async (query: any = {}) => (await list(query)).data.trades.map((trade) => trade.trade_number),
    tryLog: (fields: object) => api.POST("/api/v1/trades", { body: tradeBody(fields) }),
    log: async (fields: object = {}) => (await post("/api/v1/trades", tradeBody(fields))).trade,
    read: async (number: number) => (await ok(api.GET("/api/v1/trades/{trade_number}", onTrade(number)))).data.trade,
    edit: (number: number, body: any) => api.PATCH("/api/v1/trades/{trade_number}", { ...onTrade(number), body }),
    archive: (number: number, query?: any) => api.DELETE("/api/v1/trades/{trade_number}", onTrade(number, query)),
    put: (number: number, part: "tags" | "confirmations" | "executions", body: any): Promise<any> =>
      api.PUT(`/api/v1/trades/{trade_number}/${part}`, { ...onTrade(number), body }),
    upload: (number: number, body: any, headers = {}) =>
      api.POST("/api/v1/trades/{trade_number}/screenshots", { ...onTrade(number), body, headers }),
    account: async (name: string, fields = {}) =>
      (await post("/api/v1/accounts", { name, ...fields })).account.account_id,
    strategy: async (body: object) => (await post("/api/v1/strategies", body)).strategy,
    protocol: async (body: object = {}) => {
      const sections = [{ name: "Risk", items: [{ item_type: "checkbox", label: "The stop is placed" }] }];
      return (await post("/api/v1/protocols", { type: "pre_trade", name: "Before", sections, ...body })).protocol;
    },
    async tags(...names: string[]) {
      const { category_id } = (await post("/api/v1/tag-categories", { name: names[0] })).category;
      const ids: number[] = [];
      for (const name of names) ids.push((await post("/api/v1/tags", { category_id, name })).tag.tag_id);
      return ids;
    },
    async group(members: object[], fields = {}) {
      const { copy_group_id } = (await post("/api/v1/copy-groups", { name: "Evaluations", ...fields })).copy_group;
      await ok(
        api.PUT("/api/v1/copy-groups/{copy_group_id}/members", { ...at({ copy_group_id }), body: { members } as any }),
      );
      return copy_group_id as number;
    },
    copy: (number: number, body = {}) => api.POST("/api/v1/trades/{trade_number}/copies", { ...onTrade(number), body }),
    /** A client whose key has only these scopes. */
    async withScopes(scopes: string[], fields = {}) {
      const body = { api: "journal", name: "Narrow", scopes, ...fields };
      const issued: any = await ok(user.platform.POST("/v1/users/{userId}/keys", { ...at({ userId: user.id }), body }));
      return Object.assign(createJournalClient({ ...user.on("journal"), key: issued.token }), { issued });
    },
  };
}

export type JournalUser = Awaited<ReturnType<typeof journalUser>>;
