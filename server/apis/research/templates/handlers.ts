import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { offsetOf, paginationOf } from "../pages.ts";
import { found } from "../refusals.ts";
import { presentStrategy } from "../strategies/present.ts";
import { insertStrategy } from "../strategies/queries.ts";
import { templates } from "./library.ts";

function requireTemplate(key: string): Schemas["Template"] {
  return found(
    templates.find((template) => template.key === key),
    "template",
  );
}

export const listSystemStrategies: Handlers["listSystemStrategies"] = async ({ query }) => {
  const wanted = query.tags?.split(",").map((tag) => tag.trim());
  const matching = templates.filter(
    ({ name, description, category, tags }) =>
      category === (query.category ?? category) &&
      `${name} ${description}`.toLowerCase().includes(query.search?.toLowerCase() ?? "") &&
      (wanted?.some((tag) => tags.includes(tag)) ?? true),
  );
  const data = matching.slice(offsetOf(query), offsetOf(query) + query.limit);
  return { status: 200, body: { data, pagination: paginationOf(query, matching.length) } };
};

export const getSystemStrategy: Handlers["getSystemStrategy"] = async ({ params }) => ({
  status: 200,
  body: requireTemplate(params.key),
});

export const copySystemStrategy: Handlers["copySystemStrategy"] = async ({ params, body }, context) => {
  // Through JSON, so that it is checked exactly as a caller would send it.
  const { name, description, signalGraph, settings } = JSON.parse(JSON.stringify(requireTemplate(params.key)));
  const row = await insertStrategy(context, { name, description, signalGraph, settings, ...body });
  return { status: 201, body: await presentStrategy(context.db, row) };
};
