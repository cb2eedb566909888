import { after, later, otherUser, type Step } from "../../contract/steps.ts";
import type { Walker } from "../../contract/walker.ts";
import { compare, price, submission } from "../../trading/languages/graph/graphs.ts";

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

export const steps: Record<string, Step> = {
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

export const sharedByDesign = /SystemStrategy/;
