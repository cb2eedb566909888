import { createResearchClient, waitForBacktest } from "../../../client/research.ts";
import { ok, type TestServer } from "../../support/server.ts";

/** A user, with a client for their key and one for their login token. */
export async function researcher(server: TestServer, plan: "free" | "pro" | "unlimited" = "unlimited") {
  const user = await server.createUser({ plan });
  const api = createResearchClient(user.on("research"));
  const signedIn = createResearchClient({ ...user.on("research"), key: undefined, token: user.session_token });
  const ready = async (payload, name = "Strategy") => {
    const { id } = await ok(api.POST("/public/v1/strategies", { body: { name, ...payload } }));
    return ok(
      api.POST("/public/v1/strategies/{strategyId}/versions/finalize", {
        ...at({ strategyId: id }),
        body: { version: 1 },
      }),
    );
  };
  const queue = (strategyVersionId, symbol, config = {}) =>
    api.POST("/public/v1/backtests", {
      body: { strategyVersionId, config: { timeframe: "1d", signalInstrument: { symbol }, ...config } },
    });
  const backtest = async (strategyVersionId, symbol, config = {}) => {
    const done = await waitForBacktest(api, (await ok(queue(strategyVersionId, symbol, config))).id);
    const { data: trades } = await ok(api.GET("/public/v1/backtests/{backtestId}/trades", at({ backtestId: done.id })));
    return { ...done, trades };
  };
  return {
    ...user,
    api,
    signedIn,
    ready,
    queue,
    backtest,
    withKey: (key) => createResearchClient({ ...user.on("research"), key }),
  };
}

export const at = <Path>(path: Path) => ({ params: { path } });

/** The status and the error code, or the message, of a call. */
export async function refusal(call, part = "errorCode") {
  const { response, error } = await call;
  return `${response.status} ${error?.[part]}`;
}

/** Each bar is a price, or its open, high, low and close. */
export function candles(first: string, stepMs: number, bars: (number | number[])[]) {
  const rows = bars.map((bar, i) => [
    new Date(Date.parse(first) + i * stepMs).toISOString(),
    typeof bar === "number" ? Array(4).fill(bar) : bar,
    1,
  ]);
  return ["time,open,high,low,close,volume", ...rows].join("\n");
}
