import type { Handlers, Schemas } from "../../../../generated/signals/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { type Bars, HOUR_MS, mapColumns } from "../../../trading/bars.ts";
import { signals } from "../../../trading/languages/rules/registry.ts";
import { conditionOf, type Signal } from "../../../trading/languages/rules/signal.ts";
import { Evaluator } from "../../../trading/strategy/evaluator.ts";
import { planStrategy } from "../../../trading/strategy/plan.ts";
import { rankSignals } from "./match.ts";

function present({ name, category, role, description, requires, params }: Signal): Schemas["Signal"] {
  const listed = Object.entries(params).map(([key, param]) => [
    key,
    { ...param, optional: param.default !== undefined },
  ]);
  return {
    name,
    category,
    signal_type: role,
    metadata: { rule_name: name, description, requires, params: Object.fromEntries(listed) },
  };
}

function pageOf(
  matches: (signal: Signal) => boolean,
  { limit, offset }: { limit: number; offset: number },
): Schemas["SignalPage"] {
  const found = [...signals.values()].filter(matches);
  return { signals: found.slice(offset, offset + limit).map(present), total: found.length, limit, offset };
}

function signalNamed(name: string): Signal {
  const signal = signals.get(name);
  if (!signal) throw new Failure("not_found", "There is no such signal. GET /api/v1/signals lists them.");
  return signal;
}

/** No signal reads the time, so the rows are simply an hour apart. */
function barsOf(rows: Record<string, unknown>[], { requires }: Signal): Bars {
  return mapColumns((column) =>
    Float64Array.from(rows, (row, at) => {
      const heading = requires.find((name) => name.toLowerCase() === column);
      if (!heading) return column === "time" ? at * HOUR_MS : 0;
      const value = row[heading] ?? row[column] ?? row[column.toUpperCase()];
      if (typeof value !== "number") throw invalidField(`market_data.${at}.${heading}`, "must be a number");
      return value;
    }),
  );
}

export const listSignals: Handlers["listSignals"] = async ({ query }) => ({
  status: 200,
  body: pageOf(({ category }) => category === (query.category ?? category), query),
});

export const searchSignals: Handlers["searchSignals"] = async ({ body }) => {
  const words = body.query.toLowerCase().split(/\s+/);
  const matches = ({ name, category, description, params }: Signal): boolean => {
    const text = { name, params: Object.keys(params).join(" "), keywords: `${name} ${category} ${description}` }[
      body.search_type
    ];
    return words.every((word) => text.toLowerCase().includes(word));
  };
  return { status: 200, body: pageOf(matches, body) };
};

export const matchSignals: Handlers["matchSignals"] = async ({
  body: { description, top_k, similarity_threshold },
}) => {
  const matches = rankSignals(description)
    .filter(({ score }) => score >= similarity_threshold)
    .slice(0, top_k)
    .map(({ signal, score }) => ({
      signal_name: signal.name,
      description: signal.description,
      similarity_score: score,
    }));
  return { status: 200, body: { query: description, top_k, similarity_threshold, matches } };
};

export const getSignal: Handlers["getSignal"] = async ({ params }) => ({
  status: 200,
  body: present(signalNamed(params.name)),
});

export const evaluateSignal: Handlers["evaluateSignal"] = async ({ params, body }) => {
  const signal = signalNamed(params.name);
  const when = conditionOf(signal, body.parameters ?? {}, "parameters");
  const plan = planStrategy({ entries: [], exits: [{ when }] });
  const { lines } = new Evaluator({ timeframe: "1h", bars: barsOf(body.market_data, signal) }).evaluate(plan);
  return { status: 200, body: { success: true, result: Boolean(lines.get(when)?.at(-1)) } };
};
