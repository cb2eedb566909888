import type { Context } from "../../../runtime/context.ts";
import { openMarket } from "./queries.ts";

const samples = [
  {
    drug: "Lumizar",
    aim: "cut migraine days",
    sponsorName: "Fictional Neuro",
    phase: 3,
    priceYes: 0.62,
    liquidityUsd: 100_000,
  },
  {
    drug: "Vantorel",
    aim: "slow lung fibrosis",
    sponsorName: "Imaginary Pharma",
    phase: 2,
    priceYes: 0.31,
    liquidityUsd: 10_000,
  },
  {
    drug: "Orbexin",
    aim: "lower blood pressure",
    sponsorName: "Made-Up Cardio",
    phase: 3,
    priceYes: 0.5,
    liquidityUsd: 10_000_000,
  },
];

/** Gives a new install something to trade. The drugs and their sponsors do not exist. */
export async function openSampleMarkets(context: Context): Promise<void> {
  if (await context.db.selectFrom("prediction_markets").select("id").limit(1).executeTakeFirst()) return;
  for (const { drug, aim, sponsorName, phase, ...terms } of samples) {
    await openMarket(context, {
      ...terms,
      marketId: `fictional-${drug.toLowerCase()}-phase-${phase}`,
      title: `(Fictional) Will ${drug} ${aim} in its Phase ${phase} trial?`,
      trial: { sponsorName, phase: `Phase ${phase}`, summary: "A made-up trial, for trying the API." },
    });
  }
}
