// What an operation needs, beyond its contract's example, to succeed: each step prepares it, and says what to change.
import { readFileSync } from "node:fs";
import { packagePath } from "../../server/runtime/package-path.ts";
import { atMarket, keyPair, mint, usd } from "../apis/autotrade/trader.ts";
import { uniqueId } from "../support/unique.ts";
import { compare, price, submission } from "../trading/languages/graph/graphs.ts";
import type { Changes, Walker } from "./walker.ts";

type Step = (walker: Walker) => Changes | Promise<Changes>;

const newLogin = () => ({ email: `${uniqueId()}@example.com`, password: "a long passphrase" });

async function otherUser(walker: Walker, body: object = { password: undefined }) {
  const login = { ...newLogin(), ...body };
  return { ...login, ...(await walker.call("platform createUser", { body: login })) };
}

async function later(walker: Walker, minutes: number) {
  const { now } = await walker.call("platform getClock");
  return { body: { to: new Date(Date.parse(now) + minutes * 60_000).toISOString() } };
}

/** Makes a new subject for the operation, and then has another operation act on it. */
const after =
  (earlier: string): Step =>
  async (walker) => {
    const changes = await walker.ready(walker.operation(earlier));
    await walker.call(earlier, changes);
    return { params: changes.params };
  };

async function copyGroup(walker: Walker) {
  const accountOf = async () => (await walker.call("createAccount")).data.account.account_id;
  const [account_id, follower] = [await accountOf(), await accountOf()];
  const { copy_group_id } = (await walker.call("createCopyGroup")).data.copy_group;
  const members = [{ account_id }, { account_id: follower }];
  await walker.call("replaceCopyMembers", { params: { copy_group_id }, body: { members } });
  return { account_id, copy_group_id };
}

const protocolResponse: Step = async (walker) => {
  const { params, body } = await walker.ready(walker.operation("createProtocolResponse"));
  const { response_id } = (await walker.call("createProtocolResponse", { params, body })).data.response;
  return { params: { ...params, response_id } };
};

const journal: Record<string, Step> = {
  getProtocolResponse: protocolResponse,
  updateProtocolResponse: protocolResponse,
  // A change may archive the account, which later operations need open.
  updateAccount: async (walker) => ({
    params: { account_id: (await walker.call("createAccount")).data.account.account_id },
  }),
  restoreTrade: after("archiveTrade"),
  async copyTrade(walker) {
    const { account_id, copy_group_id } = await copyGroup(walker);
    const { trade_number } = (await walker.call("createTrade", { body: { account_id } })).data.trade;
    return { params: { trade_number }, body: { copy_group_id } };
  },
  async updateCopyGroup(walker) {
    const { account_id, copy_group_id } = await copyGroup(walker);
    return { params: { copy_group_id }, body: { master_account_id: account_id } };
  },
  uploadScreenshot: () => ({ body: { file: new File(["%PDF-1.4\n%%EOF\n"], "plan.pdf") } }),
  createImport: () => ({
    body: { file: new File([readFileSync(packagePath("examples/ninjatrader-executions.csv"))], "fills.csv") },
  }),
  async createProtocolResponse(walker) {
    const { protocol_id, sections } = (await walker.call("createProtocol")).data.protocol;
    return { params: { protocol_id }, body: { item_values: { [sections[0].items[0].item_id]: "1" } } };
  },
  replaceTradeTags: async (walker) => ({ body: { tag_ids: [(await walker.call("createTag")).data.tag.tag_id] } }),
};

const paperStrategy: Step = async (walker) => ({
  params: { strategy_id: (await walker.call("createStrategy", { body: { status: "paper" } })).strategy.id },
});

const signals: Record<string, Step> = {
  getSignal: () => ({ params: { name: "is_above_sma" } }),
  evaluateSignal: () => ({ params: { name: "is_above_sma" } }),
  evaluateStrategy: paperStrategy,
  updateExecutionState: async (walker) => ({
    params: { strategy_id: (await walker.call("createStrategy")).strategy.id },
  }),
  unarchiveStrategy: after("archiveStrategy"),
  archiveBacktest: async (walker) => ({ params: { backtest_id: (await walker.call("submitBacktest")).backtest_id } }),
  unarchiveBacktest: after("archiveBacktest"),
  async getPosition(walker) {
    const entry = ["TRIGGER", "FILTER"].map((signal_type) => ({
      name: "daily_return_negative",
      signal_type,
      timeframe: "5m",
      params: { threshold: 100 },
    }));
    const { id } = (await walker.call("createStrategy", { body: { status: "paper", entry } })).strategy;
    await walker.call("platform advanceClock", await later(walker, 15));
    return { params: { position_id: `${id}-1` } };
  },
};

const gateway: Record<string, Step> = {
  async logIn(walker) {
    const { email, password } = await otherUser(walker, {});
    return { body: { username: email, password } };
  },
};

/** A strategy that enters on every bar. */
async function draft(walker: Walker) {
  const body = submission([price, compare("enter", "price", "gt", 0)]);
  return { params: { strategyId: (await walker.call("createStrategy", { body })).id, version: 1 } };
}

async function readyVersion(walker: Walker) {
  const { params } = await draft(walker);
  const body = { version: 1, signalGraph: undefined, settings: undefined, ignoreWarnings: true };
  return { params, id: (await walker.call("finalizeStrategyVersion", { params, body })).id };
}

const onReadyVersion: Step = async (walker) => ({ body: { strategyVersionId: (await readyVersion(walker)).id } });

const finishedBacktest: Step = async (walker) => {
  const params = { backtestId: walker.idFor("backtestId", "/public/v1/backtests") };
  await walker.until(async () => (await walker.call("getBacktest", { params })).summaryJson);
  return { params };
};

const onFinishedBacktest: Step = async (walker) => ({
  body: { sourceBacktestId: (await finishedBacktest(walker)).params!.backtestId },
});

const analysisRun: Step = async (walker) => ({
  params: { analysisRunId: (await walker.call("createRobustnessAnalysis")).id },
});

const member: Step = async (walker) => ({ params: { memberId: (await walker.call("addMember")).id } });

const research: Record<string, Step> = {
  createStrategyVersion: draft,
  getStrategyVersion: draft,
  finalizeStrategyVersion: draft,
  updateStrategyVersion: draft,
  deleteStrategyVersion: async (walker) => {
    const { params } = await readyVersion(walker);
    return { params: { ...params, version: (await walker.call("createStrategyVersion", { params })).version } };
  },
  archiveStrategyVersion: async (walker) => ({ params: (await readyVersion(walker)).params }),
  restoreStrategyVersion: after("archiveStrategyVersion"),
  restoreStrategy: after("trashStrategy"),
  purgeStrategy: after("trashStrategy"),
  runBacktest: onReadyVersion,
  listBacktestTrades: finishedBacktest,
  listBacktestEquity: finishedBacktest,
  getBacktestPricePreview: finishedBacktest,
  setPrimaryBacktest: finishedBacktest,
  previewRobustnessAnalysis: onFinishedBacktest,
  createRobustnessAnalysis: onFinishedBacktest,
  getAnalysisRun: analysisRun,
  updateAnalysisRun: analysisRun,
  deleteAnalysisRun: analysisRun,
  createComparisonSet: async (walker) => ({
    body: { backtestIds: [(await finishedBacktest(walker)).params!.backtestId] },
  }),
  async viewBacktest(walker) {
    const { appLinks } = await walker.call("getBacktest", await finishedBacktest(walker));
    return { params: { viewToken: appLinks.backtest.split("/").at(-1) } };
  },
  createSignalMonitor: onReadyVersion,
  async getSignalEvent(walker) {
    const body = { timeframe: "15m", triggerPolicy: "every_closed_bar_true" };
    const { id } = await walker.call("createSignalMonitor", { body });
    await walker.call("platform advanceClock", await later(walker, 15));
    return { params: { eventId: (await walker.call("listSignalEvents", { query: { monitorId: id } })).data[0].id } };
  },
  addMember: async (walker) => ({ body: { email: (await otherUser(walker)).email } }),
  updateMember: member,
  async joinWorkspace(walker) {
    const { workspace_id: workspaceId, session_token: token } = await otherUser(walker);
    return { body: { code: (await walker.call("createInvitation", { params: { workspaceId }, token })).code } };
  },
};

const decisions: Record<string, Step> = {
  async submitDecision(walker) {
    // The same call within a quarter of an hour is a duplicate.
    await walker.call("platform advanceClock", await later(walker, 16));
    return {};
  },
  quickSetup: () => ({ body: newLogin() }),
  register: () => ({ body: newLogin() }),
  async logIn(walker) {
    const { email, password } = await otherUser(walker, {});
    return { body: { email, password } };
  },
  revokeKey: async (walker) => ({ params: { prefix: (await walker.call("createKey")).key_prefix } }),
};

async function wallet(walker: Walker) {
  const { id: walletId } = (await walker.call("autotrade getMe")).wallets[1];
  return { params: { walletId } };
}

async function fundedWallet(walker: Walker) {
  const changes = await wallet(walker);
  await walker.call("platform createDeposit", changes);
  return changes;
}

const waitingOrder: Step = async (walker) => {
  const payload = { type: "buy", amount: usd(10), trigger: { ...atMarket, value: 1000 } };
  return { params: { orderId: (await walker.call("createOrder", { body: { payload } })).data.id } };
};

const fundedStrategy: Step = async (walker) => {
  await fundedWallet(walker);
  return { body: { strategyId: (await walker.call("createStrategy", { body: { isPublic: true } })).data.id } };
};

const autotrade: Record<string, Step> = {
  async signup(walker) {
    const { address, sign } = keyPair();
    const { data } = await walker.call("createSiwxMessage", { body: { accountAddress: address } });
    return { body: { signupWallet: address, siwx: { ...data, signature: sign(data.message) } } };
  },
  getHoldings: wallet,
  getTransactions: wallet,
  getExecutedTransactions: wallet,
  getDiaryLogs: async (walker) => ({ query: (await wallet(walker)).params }),
  sendTokens: fundedWallet,
  createOrder: fundedWallet,
  updateSettings: fundedWallet,
  getOrder: waitingOrder,
  deleteOrder: waitingOrder,
  pauseOrder: waitingOrder,
  activateOrder: after("pauseOrder"),
  async closePosition(walker) {
    const { data } = await walker.call("createOrder", { body: { tokenAddress: mint.BONK } });
    return { params: { thesisId: data.positionThesisId } };
  },
  async deployArenaStrategy(walker) {
    for (const { strategyId } of (await walker.call("getArenaLeaderboard")).data) {
      await walker.attempt("withdrawArenaStrategy", { body: { strategyId }, isReady: true });
    }
    return fundedStrategy(walker);
  },
  async withdrawArenaStrategy(walker) {
    const changes = await walker.ready(walker.operation("deployArenaStrategy"));
    await walker.call("deployArenaStrategy", changes);
    return changes;
  },
  async claimQuest(walker) {
    await fundedWallet(walker);
    const [quest] = (await walker.call("listQuests", { query: { unclaimed: true } })).data;
    return { params: quest && { questId: quest.questId } };
  },
};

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

const platform: Record<string, Step> = {
  stageScenario: () => ({ body: { symbol: "DOT/USDT" } }),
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
  logIn: decisions.logIn,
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

export const steps: Record<string, Record<string, Step> | undefined> = {
  journal,
  signals,
  gateway,
  research,
  decisions,
  autotrade,
  platform,
};
