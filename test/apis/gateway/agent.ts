import { createGatewayClient } from "../../../generated/gateway/client.ts";
import { ok, type TestServer } from "../../support/server.ts";

export const v1 = "/api/agent/v1";
export const cross = `fast = SMA(close, params.get('fast', 10))
slow = SMA(close, params.get('slow', 20))
df['buy'] = CROSSOVER(fast, slow)
df['sell'] = CROSSUNDER(fast, slow)`;
export const btc = { market: "Crypto", symbol: "BTC/USDT" };

/** Daily candles from 2025-01-01, as rows of open, high, low and close; a number is a flat bar. */
export function daily(...rows: (number | number[])[]) {
  const lines = rows.map((row, i) => {
    const day = new Date(Date.UTC(2025, 0, 1 + i)).toISOString().slice(0, 10);
    return [day, ...(typeof row === "number" ? [row, row, row, row] : row), 1].join();
  });
  return ["date,open,high,low,close,volume", ...lines].join("\n");
}

/** Calls by path below `/api/agent/v1`. Bodies are loose, since many tests send the vendor's other spellings. */
export function holding(server: TestServer, key: string, retries = 0) {
  const client = createGatewayClient({ baseUrl: `${server.url}/gateway`, key, retries });
  const send = (method: string, path: string, body?: any, headers = {}): Promise<any> =>
    (client as any)[method](v1 + path, { body, headers });
  const data = async (method: string, path: string, body?: any) => (await ok<any>(send(method, path, body))).data;
  const stream = (job_id: string, query = {}) =>
    client.stream(`${v1}/jobs/{job_id}/stream`, { params: { path: { job_id }, query } });
  return {
    send,
    stream,
    get: (path: string) => data("GET", path),
    post: (path: string, body?: any) => data("POST", path, body),
    patch: (path: string, body: any) => data("PATCH", path, body),
    status: async (method: string, path: string, body?: any) => (await send(method, path, body)).response.status,
    /** Submits a job, and waits for its result. */
    async run(path: string, body: any): Promise<any> {
      for await (const frame of stream((await data("POST", path, body)).job_id)) {
        if (frame.event !== "result") continue;
        if (frame.data.error) throw new Error(frame.data.error);
        return frame.data.result;
      }
    },
  };
}

export async function tenant(server: TestServer, options = {}) {
  const user = await server.createUser(options);
  const admin = holding(server, user.session_token);
  const issue = async (body: object) => {
    const issued = await admin.post("/admin/tokens", body);
    return { ...holding(server, issued.token), issued };
  };
  const journal = async (): Promise<any[]> => {
    const headers = { authorization: `Bearer ${user.keys.journal}` };
    return ((await (await fetch(`${server.url}/journal/api/v1/trades`, { headers })).json()) as any).data.trades;
  };
  return { ...holding(server, user.keys.gateway), user, admin, issue, journal };
}
