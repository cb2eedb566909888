import { after, type Step } from "../../contract/steps.ts";
import type { Walker } from "../../contract/walker.ts";
import { atMarket, keyPair, mint, usd } from "./trader.ts";

export async function wallet(walker: Walker) {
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

export const steps: Record<string, Step> = {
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
