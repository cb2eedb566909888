import { later, newLogin, otherUser, type Step } from "../../contract/steps.ts";

export const steps: Record<string, Step> = {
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

export const sharedByDesign = /^get(Decision|Experience|Producer)/;
