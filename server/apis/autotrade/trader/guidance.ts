// A model turns free-text instructions into a few bounded rules, once. It never places an order itself.
import type { Context } from "../../../runtime/context.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import type { Job } from "../../../runtime/jobs/job.ts";
import { enqueue } from "../../../runtime/jobs/queue.ts";
import { askModel, configuredModel, type ModelTool } from "../../../runtime/model.ts";
import type { Guidance, Wallet } from "../tables.ts";
import { tokenNamed, tokens } from "../tokens/catalogue.ts";
import { lockedWallet } from "../wallets/queries.ts";
import { writeDiary } from "./diary.ts";
import { traderOf, updateTrader } from "./queries.ts";
import { reviewAfresh } from "./review.ts";

interface Interpretation {
  guidance: Guidance;
  summary: string;
}

const bounds = {
  stopLossPercent: { type: "number", minimum: 1, maximum: 99 },
  takeProfitPercent: { type: "number", minimum: 0.1, maximum: 10_000 },
  enterBelowRsi: { type: "number", minimum: 1, maximum: 99 },
  exitAboveRsi: { type: "number", minimum: 1, maximum: 99 },
} as const;

const BRIEF: string =
  "The user's message holds instructions for a rule-based paper trader. Call set_rules once, with only the rules " +
  "that the instructions ask for. Then say in two sentences what you set, and what the rules cannot express. " +
  `The tokens are ${tokens.map(({ symbol }) => symbol).join(", ")}.`;

function guidanceOf(args: Record<string, unknown>): Guidance {
  const guidance: Guidance = {};
  if (Array.isArray(args.avoid))
    guidance.avoid = [...new Set(args.avoid.flatMap((name) => tokenNamed(String(name))?.symbol ?? []))];
  for (const [name, { minimum, maximum }] of Object.entries(bounds)) {
    const value = args[name] ?? undefined;
    if (value === undefined) continue;
    if (typeof value !== "number" || value < minimum || value > maximum)
      throw invalidField(name, `must be a number from ${minimum} to ${maximum}`);
    guidance[name as keyof typeof bounds] = value;
  }
  return guidance;
}

export const readInstructions: Job<{ walletId: string; instructions: string }, Interpretation> = {
  kind: "autotrade.instructions",
  lane: "slow",
  async run({ instructions }, { runtime, signal }): Promise<Interpretation> {
    const model = configuredModel(runtime.settings);
    if (!model) throw new Failure("unavailable", "No model is configured.");
    let guidance: Guidance = {};
    const setRules: ModelTool = {
      name: "set_rules",
      description:
        "Sets tokens to avoid, a stop-loss, a take-profit, and levels of the 14-bar RSI for entries and exits.",
      parameters: { type: "object", properties: { avoid: { type: "array", items: { type: "string" } }, ...bounds } },
      async run(args): Promise<Guidance> {
        guidance = guidanceOf(args);
        return guidance;
      },
    };
    const messages = [
      { role: "system", content: BRIEF },
      { role: "user", content: instructions },
    ] as const;
    const summary = await askModel(model, { messages, tools: [setRules], signal, log: runtime.log });
    return { guidance, summary };
  },
  async settle(outcome, { walletId, instructions }, context): Promise<void> {
    const wallet = await lockedWallet(context.db, walletId);
    const trader = await traderOf(context.db, wallet);
    if (trader.settings.instructions !== instructions) return;
    if (outcome.status !== "succeeded") {
      return writeDiary(context, wallet, { log: "Could not read the instructions.", thoughts: outcome.error });
    }
    const { guidance, summary } = outcome.result;
    await updateTrader(context.db, wallet, { guidance: JSON.stringify(guidance) });
    await writeDiary(context, wallet, {
      log: `Read the instructions as ${JSON.stringify(guidance)}.`,
      thoughts: summary,
    });
    if (trader.is_active) await reviewAfresh(context, wallet);
  },
};

export async function askForGuidance(context: Context, wallet: Wallet, instructions: string): Promise<void> {
  if (configuredModel(context.runtime.settings)) {
    const options = { userId: wallet.user_id, serial: `instructions:${wallet.user_id}` };
    await enqueue(context, readInstructions, { walletId: wallet.id, instructions }, options);
    return;
  }
  const thoughts = "Free text needs a language model, and this server has none. The other settings still apply.";
  await writeDiary(context, wallet, { log: "The instructions are not being followed.", thoughts });
}
