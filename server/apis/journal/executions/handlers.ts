import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { type Envelope, envelope, type JournalContext } from "../envelope.ts";
import { readExecutionTime } from "../times.ts";
import { realizedAt } from "../trades/encode.ts";
import { partialExitsOf } from "../trades/partial-exits.ts";
import { liveTrade, saveTrades, type TradeRow } from "../trades/queries.ts";
import type { NewExecution } from "../trades/store.ts";
import { executionsOf, presentExecution, setExecutions } from "./queries.ts";

const MAX_EXECUTIONS = 200;

function readExecutions(body: Schemas["ExecutionSet"], now: Date): NewExecution[] {
  if (!body.entries && !body.exits) throw invalidField("entries", "or exits is required; send [] to clear the fills");
  const executions = (["entries", "exits"] as const).flatMap((list) =>
    (body[list] ?? []).map(
      ({ execution_time: time, ...fill }, index): NewExecution => ({
        type: list === "entries" ? "entry" : "exit",
        sort_order: index,
        ...fill,
        execution_time:
          typeof time === "string" ? readExecutionTime(`${list}.${index}.execution_time`, time, now) : null,
      }),
    ),
  );
  if (executions.length <= MAX_EXECUTIONS) return executions;
  throw invalidField("entries", `and exits together must hold at most ${MAX_EXECUTIONS} fills`);
}

async function reply(
  context: JournalContext,
  { id, trade_number }: TradeRow,
): Promise<Envelope<{ trade_number: number; executions: Schemas["Execution"][] }>> {
  return envelope(context, { trade_number, executions: (await executionsOf(context.db, [id])).map(presentExecution) });
}

export const listExecutions: Handlers["listExecutions"] = async ({ params }, context) => ({
  status: 200,
  body: await reply(context, await liveTrade(context, params.trade_number)),
});

export const replaceExecutions: Handlers["replaceExecutions"] = async ({ params, body }, context) => {
  const trade = await liveTrade(context, params.trade_number);
  const executions = readExecutions(body, context.now);
  await setExecutions(context.db, trade.id, executions);
  const exits = partialExitsOf(trade, executions);
  const realized = { realized_at: realizedAt(trade, executions), partial_exits: exits && JSON.stringify(exits) };
  await saveTrades(context, [trade.id], realized);
  return { status: 200, body: await reply(context, trade) };
};
