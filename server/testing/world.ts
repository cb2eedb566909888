import { type PlatformClient, type Schemas, unwrap } from "../../generated/platform/client.ts";
import { checkOptions, collect, isoOf } from "./options.ts";

export interface Span {
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
}

export interface TestClock {
  now(): Promise<Date>;
  /** Resolves once everything that falls due has run. */
  advance(to: string | Date | Span): Promise<Date>;
  /** Lets it run by itself, at so many simulated seconds for each real one. */
  run(speed: number): Promise<Date>;
  pause(): Promise<Date>;
}

/** `at` may be a `Date`. Without it, the event begins now. */
type WithTime<Body> = Omit<Body, "at"> & { at?: string | Date };

export interface TestEvents {
  add(event: WithTime<Schemas["NewMarketEvent"]>): Promise<Schemas["MarketEvent"]>;
  /** Adds the events of a named scenario. */
  stage(scenario: WithTime<Schemas["NewScenario"]>): Promise<Schemas["MarketEvent"][]>;
  /** Earliest first. */
  list(): Promise<Schemas["MarketEvent"][]>;
  /** Only before it begins. */
  remove(eventId: number): Promise<void>;
}

export interface TestSnapshots {
  save(name: string): Promise<Schemas["Snapshot"]>;
  /** Returns the time that the clock has gone back to. */
  restore(name: string): Promise<Date>;
  list(): Promise<Schemas["Snapshot"][]>;
  delete(name: string): Promise<void>;
}

async function timeIn(reply: Promise<{ now: string }>): Promise<Date> {
  return new Date((await reply).now);
}

function targetOf(target: string | Date | Span): { to: string } | { seconds: number } {
  if (typeof target !== "object" || target instanceof Date) return { to: isoOf("The clock's target", target) };
  checkOptions("clock.advance", target, ["days", "hours", "minutes", "seconds"]);
  const { days = 0, hours = 0, minutes = 0, seconds = 0 } = target;
  return { seconds: seconds + 60 * (minutes + 60 * (hours + 24 * days)) };
}

export function clockOf(platform: PlatformClient): TestClock {
  const run = (speed: number): Promise<Date> => timeIn(unwrap(platform.POST("/v1/clock/run", { body: { speed } })));
  return {
    now: () => timeIn(unwrap(platform.GET("/v1/clock"))),
    advance: async (target): Promise<Date> =>
      timeIn(unwrap(platform.POST("/v1/clock/advance", { body: targetOf(target) }))),
    run,
    pause: () => run(0),
  };
}

export function eventsOf(platform: PlatformClient): TestEvents {
  return {
    add: async ({ at, ...event }): Promise<Schemas["MarketEvent"]> =>
      unwrap(platform.POST("/v1/market-events", { body: { ...event, at: at && isoOf("at", at) } })),
    stage: async ({ at, ...scenario }): Promise<Schemas["MarketEvent"][]> =>
      (await unwrap(platform.POST("/v1/scenarios", { body: { ...scenario, at: at && isoOf("at", at) } }))).events,
    list: () => collect(platform.list("/v1/market-events")),
    remove: async (eventId): Promise<void> =>
      void (await unwrap(platform.DELETE("/v1/market-events/{eventId}", { params: { path: { eventId } } }))),
  };
}

export function snapshotsOf(platform: PlatformClient): TestSnapshots {
  return {
    save: (name) => unwrap(platform.POST("/v1/snapshots", { body: { name } })),
    restore: (name) => timeIn(unwrap(platform.POST("/v1/snapshots/{name}/restore", { params: { path: { name } } }))),
    list: async (): Promise<Schemas["Snapshot"][]> => (await unwrap(platform.GET("/v1/snapshots"))).snapshots,
    delete: async (name): Promise<void> =>
      void (await unwrap(platform.DELETE("/v1/snapshots/{name}", { params: { path: { name } } }))),
  };
}
