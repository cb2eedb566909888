import { otherUser, type Step } from "../../contract/steps.ts";

export const steps: Record<string, Step> = {
  async logIn(walker) {
    const { email, password } = await otherUser(walker, {});
    return { body: { username: email, password } };
  },
};

export const sharedByDesign = /^searchSymbols/;
