import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { endMsOf, type MarketEvent } from "../../../trading/market/events/event.ts";
import { planOf, SCENARIOS } from "../../../trading/market/events/scenarios.ts";
import { listEvents, removeEvent, stageEvents } from "../../../trading/market/events/stage.ts";

const cursors: Cursors<[number, number]> = cursorsFor<[number, number]>("events.1", ["integer", "integer"]);

function present(event: MarketEvent): Schemas["MarketEvent"] {
  const { id, market, symbol, kind, atMs, minutes, percent, factor, scenario } = event;
  const [at, ends_at] = [atMs, endMsOf(event)].map((timeMs) => new Date(timeMs).toISOString());
  return { id, market, symbol, kind, at, ends_at, minutes: minutes || null, percent, factor, scenario };
}

export const createMarketEvent: Handlers["createMarketEvent"] = async ({ body }, context) => {
  const { market, symbol, at, ...shape } = body;
  const place = { market, symbol, at: at === undefined ? undefined : momentOf(at) };
  const [event] = await stageEvents(context, place, (atMs) => [{ ...shape, atMs }]);
  return { status: 201, body: present(event) };
};

export const stageScenario: Handlers["stageScenario"] = async ({ body }, context) => {
  const { market, symbol, at, scenario } = body;
  const place = { market, symbol, at: at === undefined ? undefined : momentOf(at) };
  return { status: 201, body: { events: (await stageEvents(context, place, planOf(scenario))).map(present) } };
};

export const listScenarios: Handlers["listScenarios"] = async () => {
  const names = Object.keys(SCENARIOS) as Schemas["ScenarioName"][];
  return {
    status: 200,
    body: { scenarios: names.map((name) => ({ name, description: SCENARIOS[name].description })) },
  };
};

export const listMarketEvents: Handlers["listMarketEvents"] = async ({ query }, { db }) => {
  const { market, symbol, limit, cursor } = query;
  const after = cursor === undefined ? undefined : cursors.decode(cursor);
  const events = await listEvents(db, { market, symbol, after, limit: limit + 1 });
  const next_cursor = events.length > limit ? cursors.encode(events[limit - 1].atMs, events[limit - 1].id) : null;
  return { status: 200, body: { events: events.slice(0, limit).map(present), next_cursor } };
};

export const deleteMarketEvent: Handlers["deleteMarketEvent"] = async ({ params }, { runtime }) => {
  await removeEvent(runtime, params.eventId);
  return { status: 204 };
};
