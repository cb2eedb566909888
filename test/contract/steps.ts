// What an operation needs, beyond its contract's example, to succeed: each step prepares it, and says what to change.
// An API keeps its own in `test/apis/<api>/steps.ts`. This file has what they share.
import { uniqueId } from "../support/unique.ts";
import type { Changes, Walker } from "./walker.ts";

export type Step = (walker: Walker) => Changes | Promise<Changes>;

/** What an API's `steps.ts` may export. */
export interface ApiSteps {
  /** By operation id. */
  steps?: Record<string, Step>;
  /** The ids of operations on what every user may read, or on what each user numbers for themselves. */
  sharedByDesign?: RegExp;
}

export const newLogin = () => ({ email: `${uniqueId()}@example.com`, password: "a long passphrase" });

export async function otherUser(walker: Walker, body: object = { password: undefined }) {
  const login = { ...newLogin(), ...body };
  return { ...login, ...(await walker.call("platform createUser", { body: login })) };
}

export async function later(walker: Walker, minutes: number) {
  const { now } = await walker.call("platform getClock");
  return { body: { to: new Date(Date.parse(now) + minutes * 60_000).toISOString() } };
}

/** Makes a new subject for the operation, and then has another operation act on it. */
export const after =
  (earlier: string): Step =>
  async (walker) => {
    const changes = await walker.ready(walker.operation(earlier));
    await walker.call(earlier, changes);
    return { params: changes.params };
  };
