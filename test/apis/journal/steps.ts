import { readFileSync } from "node:fs";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { after, type Step } from "../../contract/steps.ts";
import type { Walker } from "../../contract/walker.ts";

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

export const steps: Record<string, Step> = {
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
