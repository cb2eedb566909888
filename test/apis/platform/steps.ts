import { later, newLogin, otherUser, type Step } from "../../contract/steps.ts";
import { uniqueId } from "../../support/unique.ts";
import { wallet } from "../autotrade/steps.ts";

const queuedJob: Step = async (walker) => {
  // A user's backtests run one at a time, so the second one waits.
  await walker.call("gateway submitTune");
  return { params: { jobId: (await walker.call("gateway submitBacktest")).data.job_id } };
};

const gatewayAccount: Step = () => ({ params: { api: "gateway" } });

const snapshot: Step = async (walker) => {
  const { name } = await walker.call("createSnapshot");
  return { params: { name } };
};

export const steps: Record<string, Step> = {
  stageScenario: () => ({ body: { symbol: "DOT/USDT" } }),
  createMarketEvent: async (walker) => ({ body: { at: (await later(walker, 60)).body.to } }),
  createDrill: () => ({ body: { operation_id: "createTrade" } }),
  createRejection: () => ({ body: { api: "autotrade" } }),
  runClock: () => ({ body: { speed: 0 } }),
  createSnapshot: () => ({ body: { name: uniqueId() } }),
  restoreSnapshot: snapshot,
  deleteSnapshot: snapshot,
  getAccount: gatewayAccount,
  setTerms: gatewayAccount,
  listOrders: gatewayAccount,
  listFills: gatewayAccount,
  createUser: () => ({ body: { ...newLogin(), password: undefined } }),
  async logIn(walker) {
    const { email, password } = await otherUser(walker, {});
    return { body: { email, password } };
  },
  useLoginLink: async (walker) => ({ body: { code: (await walker.call("createLoginLink")).code } }),
  async getBacktestReport(walker) {
    await walker.call("gateway submitBacktest");
    const params = { jobId: (await walker.call("listBacktests")).backtests[0].id };
    await walker.until(async () => (await walker.call("getJob", { params })).finished_at);
    return { params };
  },
  advanceClock: (walker) => later(walker, 1),
  logOut: async (walker) => ({ token: (await walker.call("createSession")).session_token }),
  deleteUser: async (walker) => ({ params: { userId: (await otherUser(walker)).id } }),
  async stopStrategy(walker) {
    const { strategy_id } = (await walker.call("gateway createStrategy")).data;
    await walker.call("gateway updateStrategy", { params: { strategy_id }, body: { status: "running" } });
    return { params: { api: "gateway", strategyId: strategy_id } };
  },
  async cancelOrder(walker) {
    const { data } = await walker.call("gateway placeOrder", { body: { order_type: "limit", limit_price: 1 } });
    return { params: { api: "gateway", orderId: data.order_uid } };
  },
  async recordSplit(walker) {
    const query = { market: "USStock", symbol: `S${uniqueId().slice(0, 8).toUpperCase()}` };
    await walker.call("importCandles", { query });
    return { body: { symbol: query.symbol } };
  },
  listSplits: () => ({ query: { symbol: "AAPL" } }),
  getJob: queuedJob,
  cancelJob: queuedJob,
  createDeposit: wallet,
  createPredictionMarket: () => ({ body: { marketId: uniqueId() } }),
  fundPredictionsAccount: () => ({ asAdmin: true }),
};
