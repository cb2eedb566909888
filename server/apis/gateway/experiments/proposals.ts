// Asks the operator's language model for a round's candidates. It is told of training results only.
import { Failure } from "../../../runtime/failure.ts";
import type { JobContext } from "../../../runtime/jobs/job.ts";
import { isRecord } from "../../../runtime/json.ts";
import { askModel, type Model } from "../../../runtime/model.ts";
import { type Overrides, readOverrides } from "./overrides.ts";
import type { Experiment } from "./plan.ts";
import type { Scored } from "./sweep.ts";

const SHOWN_VALUES = 40;
const SHOWN_RESULTS = 20;

function listIn(answer: string): unknown[] {
  try {
    return JSON.parse(answer.slice(answer.indexOf("["), answer.lastIndexOf("]") + 1));
  } catch {
    throw new Failure("upstream", "The model's answer holds no JSON array.");
  }
}

/** Throws a `Failure` if the model cannot be reached, or proposes nothing inside the space. */
export async function proposeWithModel(
  model: Model,
  experiment: Experiment,
  scored: Scored[],
  { signal, runtime: { log } }: JobContext,
): Promise<Overrides[]> {
  const { space, perRound, request } = experiment;
  const shown = space.map(([path, values]) => [
    path,
    values.filter((_, at) => at % Math.ceil(values.length / SHOWN_VALUES) === 0),
  ]);
  const best = scored
    .slice(0, SHOWN_RESULTS)
    .map(({ overrides, score, result }) => ({ overrides, score: score.overallScore, result }));
  const task = `You tune a trading script for the highest score. Answer with only a JSON array of ${perRound} objects, each of which maps the paths in "space" to one of the values listed there. Do not repeat a candidate in "best".`;
  const facts = JSON.stringify({ script: request.base.indicatorCode, space: Object.fromEntries(shown), best });
  const messages = [
    { role: "system", content: task },
    { role: "user", content: facts },
  ] as const;
  const proposals = listIn(await askModel(model, { messages, signal, log }))
    .filter(isRecord)
    .slice(0, perRound)
    .map(readOverrides);
  const allowed = new Map(space);
  const inside = proposals.filter((proposal) =>
    Object.entries(proposal).every(([path, value]) => allowed.get(path)?.includes(value)),
  );
  if (inside.length === 0) throw new Failure("upstream", "The model proposed nothing inside the parameter space.");
  return inside;
}
