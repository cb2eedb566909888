import { randomBytes } from "node:crypto";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Failure } from "../../../runtime/failure.ts";
import { type ApiKey, type KeyPolicy, type MintedKey, randomBase62 } from "../../../runtime/identity/keys.ts";
import { limitReached } from "../refusals.ts";
import { allowance } from "../tiers.ts";

/** What a research key holds in its `attributes`. */
export type KeyTerms = {
  workspaceId: string;
  role: Schemas["KeyRole"];
  description?: string;
  /** Its creator has left the workspace. Coming back does not revive it. */
  isOrphaned?: boolean;
};

export const termsOf = (key: ApiKey): KeyTerms => key.attributes as KeyTerms;
export const publicIdOf = (key: ApiKey): string => `api_key_${key.id}`;

export function tooManyKeys(limit: number): Failure {
  return limitReached(`API key limit (${limit}) reached. Revoke unused keys or upgrade your plan.`);
}

const readAndWrite = [
  "strategies",
  "backtests",
  "analysis_runs",
  "comparison_sets",
  "blocks",
  "signal_monitors",
  "webhooks",
] as const;
const scopes: Schemas["Scope"][] = [
  "workspace_read",
  "system_strategies_read",
  ...readAndWrite.flatMap((family) => [`${family}_read`, `${family}_write`] as const),
  "signal_events_read",
];

export const keyPolicy: KeyPolicy = {
  api: "research",
  scopes,
  mint(): MintedKey {
    const start = "trsq_live_";
    const prefix = start + randomBytes(4).toString("hex");
    return { token: `${prefix}_${randomBase62(32)}`, start, prefix };
  },
  maxActive: (user) => allowance(user, "keys"),
  tooMany: tooManyKeys,
  defaults: (user) => ({ attributes: { workspaceId: user.workspaceId, role: "member" } satisfies KeyTerms }),
};
