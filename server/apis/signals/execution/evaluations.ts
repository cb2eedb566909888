import type { Handlers, Schemas } from "../../../../generated/signals/handlers.ts";
import { inTransaction } from "../../../runtime/database/connect.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { evaluateInline } from "./evaluate-inline.ts";
import { evaluateStored } from "./evaluate-stored.ts";

const MAX_STRATEGIES = 100;

export const evaluateStrategy: Handlers["evaluateStrategy"] = async ({ params, body }, context) => ({
  status: 200,
  body: (await evaluateStored(context, params.strategy_id, body?.persist ?? true)).evaluation,
});

export const evaluateInlineStrategy: Handlers["evaluateInlineStrategy"] = async ({ body }, context) => {
  const { strategy, open_positions, persist } = body;
  if (persist && open_positions) throw invalidField("persist", "must be false when open_positions are sent");
  const { evaluation } = await evaluateInline(context, strategy, open_positions);
  const message = persist ? "Nothing was stored. Send execution_state and open_positions back." : evaluation.message;
  return { status: 200, body: { ...evaluation, message } };
};

export const evaluateStrategies: Handlers["evaluateStrategies"] = async ({ body }, context) => {
  const { strategy_ids: ids = [], strategy_configs: inline = [], persist } = body;
  const count = ids.length + inline.length;
  if (count === 0 || count > MAX_STRATEGIES) {
    throw new Failure("invalid", `Give 1 to ${MAX_STRATEGIES} strategies, in strategy_ids or strategy_configs.`);
  }
  const startedMs = performance.now();
  const results: Schemas["AnyEvaluation"][] = [];
  const read = new Set<string>();
  for (const asked of [...ids, ...inline]) {
    const isStored = typeof asked === "string";
    try {
      const { evaluation, series } = await (isStored
        ? inTransaction(context.db, (db) => evaluateStored({ ...context, db }, asked, persist))
        : evaluateInline(context, asked));
      results.push(evaluation);
      if (series) read.add(series);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      results.push({ success: false, strategy_id: isStored ? asked : null, error: error.message });
    }
  }
  const seconds = Math.round(performance.now() - startedMs) / 1000;
  return {
    status: 200,
    body: { success: true, results, data_fetches: read.size, total_execution_time_seconds: seconds },
  };
};
