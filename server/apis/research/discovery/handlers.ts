import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { MAX_BACKTEST_BARS } from "../../../trading/backtests.ts";
import { MAX_EXITS } from "../../../trading/languages/graph/schema.ts";
import { MAX_NODES } from "../../../trading/languages/graph/vocabulary.ts";
import { effectiveRole } from "../keys/authorize.ts";
import { publicIdOf, termsOf } from "../keys/policy.ts";
import { allowance, shownTier } from "../tiers.ts";
import { nameWorkspace } from "../workspaces/present.ts";
import { workspaceOf } from "../workspaces/queries.ts";
import { language } from "./capabilities.ts";
import { listInstruments } from "./instruments.ts";

const basePath = "/public/v1";
const workflow: { method: string; path: string; purpose: string }[] = [
  ["GET", "/workspace", "Confirm the workspace, scopes and tier."],
  ["GET", "/capabilities", "Learn what a strategy may use."],
  ["POST", "/strategies/validate", "Repair the strategy until it is valid."],
  ["POST", "/strategies", "Save it as a draft."],
  ["POST", "/strategies/:id/versions/finalize", "Make the draft ready."],
  ["POST", "/backtests", "Queue a backtest of the ready version."],
  ["GET", "/backtests/:id", "Poll until it has succeeded or failed."],
].map(([method, path, purpose]) => ({ method, path: basePath + path, purpose }));

export const getManifest: Handlers["getManifest"] = async (_, { baseUrl }) => ({
  status: 200,
  body: { name: "Tradefloor Research", version: "v1", basePath, appBaseUrl: baseUrl, workflow },
});

export const getHealth: Handlers["getHealth"] = async () => ({ status: 200, body: { status: "ok" } });

export const getWorkspaceContext: Handlers["getWorkspaceContext"] = async (_, context) => {
  const { user, key } = context.caller;
  const workspace = await workspaceOf(context);
  const body = {
    workspace: nameWorkspace(workspace),
    role: await effectiveRole(context.db, user, key),
    apiKey: {
      id: publicIdOf(key),
      name: key.name,
      role: termsOf(key).role,
      scopes: key.scopes as Schemas["Scope"][],
      expiresAt: key.expiresAt?.toISOString() ?? null,
    },
    subscription: { tier: shownTier(workspace.owner), unlimited: allowance(workspace.owner, "keys") === Infinity },
  };
  return { status: 200, body };
};

export const getCapabilities: Handlers["getCapabilities"] = async (_, context) => {
  const { owner } = await workspaceOf(context);
  const conditions = Math.min(allowance(owner, "conditions"), MAX_NODES);
  const limits = {
    maxEntryConditions: conditions,
    maxExitConditions: conditions,
    maxExits: MAX_EXITS,
    maxNodes: MAX_NODES,
    maxBacktestBars: MAX_BACKTEST_BARS,
  };
  const instruments = await listInstruments(context);
  return { status: 200, body: { ...language, subscriptionTier: shownTier(owner), limits, instruments } };
};
