// From a request to what an experiment needs. Submission runs this too, so that a bad request is refused at once.

import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { MustWait, type StepOwner } from "../../../runtime/steps.ts";
import type { BacktestRequest } from "../../../trading/backtests.ts";
import type { CompiledScript } from "../../../trading/languages/script/compile.ts";
import { compileCode } from "../../../trading/languages/script/task.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { type Snapshot, snapshotOf, termsOf } from "../backtests/settings.ts";
import { rangeOf, timeframeOf } from "../markets/periods.ts";
import { applyOverrides, type Overrides, parameterOf, readOverrides } from "./overrides.ts";
import { impliedSpace, readSpace, type Space } from "./space.ts";

export interface ExperimentInput {
  kind: Exclude<Schemas["JobKind"], "backtest">;
  request: Schemas["ExperimentRequest"];
  listing: Listing;
}

export interface Candidate {
  name: string;
  source: Schemas["ExperimentResult"]["bestStrategyOutput"]["source"];
  overrides: Overrides;
}

export interface Experiment extends ExperimentInput {
  baseline: BacktestRequest;
  snapshot: Snapshot;
  parameters: CompiledScript["parameters"];
  space: Space;
  /** The baseline and the caller's own variants. */
  given: Candidate[];
  method: "grid" | "random" | "search";
  rounds: number;
  perRound: number;
}

function searchOf({ kind, request }: ExperimentInput): Pick<Experiment, "method" | "rounds" | "perRound"> {
  const { evolution = {}, randomTrials, maxRounds = 3, candidatesPerRound = 5 } = request;
  if (kind === "ai_optimize") return { method: "search", rounds: maxRounds, perRound: candidatesPerRound };
  const perRound = randomTrials ?? evolution.maxVariants ?? (kind === "structured_tune" ? 48 : 12);
  return { method: randomTrials ? "random" : (evolution.method ?? "grid"), rounds: 1, perRound };
}

export async function planExperiment(input: ExperimentInput, owner: StepOwner): Promise<Experiment> {
  const { base, parameterSpace = {}, variants = [], includeBaseline = true } = input.request;
  const asked = readSpace(parameterSpace);
  if (input.kind === "structured_tune" && asked.length === 0 && !input.request.randomTrials) {
    throw invalidField(
      "parameterSpace",
      'is required without randomTrials, such as {"indicator_params.fast": [5, 10, 20]}',
    );
  }
  const code = base.indicatorCode;
  for (const [path] of asked) {
    if (!code.includes(parameterOf(path) ?? "")) {
      throw invalidField(`parameterSpace.${path}`, "names a parameter that the script never mentions");
    }
  }
  const snapshot = snapshotOf(base);
  // A script may rely on the space for a parameter that it gives no default.
  const unset = asked.filter(([path]) => parameterOf(path)).map(([path, values]) => [path, values[values.length - 1]]);
  const compile = (overrides: Overrides): Promise<CompiledScript> =>
    compileCode(code, termsOf(applyOverrides(snapshot, overrides)), owner);
  const { strategy, parameters } = await compile({}).catch((error) => {
    if (error instanceof MustWait) throw error;
    return compile(Object.fromEntries(unset));
  });
  const given = variants.map(
    ({ name, overrides }, at): Candidate => ({
      name: name ?? `variant_${at + 1}`,
      source: "variant",
      overrides: readOverrides(overrides),
    }),
  );
  if (includeBaseline) given.unshift({ name: "baseline", source: "baseline", overrides: {} });
  const range = rangeOf(base.startDate, base.endDate);
  const baseline = { strategy, listing: input.listing, timeframe: timeframeOf(base.timeframe), ...range };
  const space = asked.length > 0 ? asked : impliedSpace(code, parameters);
  return { ...input, ...searchOf(input), baseline, snapshot, parameters, space, given };
}
