import { Argument, type Command, InvalidArgumentError, Option } from "commander";
import type { Schemas } from "../../../generated/platform/client.ts";
import { MARKETS } from "../../trading/market/listing.ts";
import { parseNumber, parseTime } from "../arguments.ts";
import { adminClient, type ConnectionFlags, print, unwrap, withConnection } from "../connection.ts";

type Event = Schemas["MarketEvent"];

interface PlaceFlags extends ConnectionFlags {
  market: Schemas["Market"];
  symbol: string;
  at?: Date;
}

const KINDS: readonly Event["kind"][] = ["move", "gap", "halt", "volatility"];

function parsePercent(text: string): number {
  if (/^[+-]?\d*\.?\d+%?$/.test(text)) return Number.parseFloat(text);
  throw new InvalidArgumentError("Give a number, such as -30.");
}

function describe({ id, symbol, kind, at, minutes, percent, factor, scenario }: Event): string {
  const sizes = [
    percent !== null && `${Number(percent.toFixed(2))}%`,
    factor && `x${factor}`,
    minutes && `for ${minutes} min`,
  ];
  return [`${id}`.padEnd(4), at, symbol, kind, ...sizes, scenario && `(${scenario})`].filter(Boolean).join(" ");
}

async function list(flags: ConnectionFlags): Promise<void> {
  const events: Event[] = [];
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page: { events: Event[]; next_cursor: string | null } = await unwrap(
      adminClient(flags).GET("/v1/market-events", { params: { query: { cursor } } }),
    );
    events.push(...page.events);
    cursor = page.next_cursor;
  }
  print(flags, events, events.map(describe).join("\n") || "No events are staged.");
}

async function add(
  kind: Event["kind"],
  flags: PlaceFlags & { minutes?: number; percent?: number; factor?: number },
): Promise<void> {
  const { market, symbol, at, minutes, percent, factor } = flags;
  const body = { market, symbol, kind, at: at?.toJSON(), minutes, percent, factor };
  const event = await unwrap(adminClient(flags).POST("/v1/market-events", { body }));
  print(flags, event, describe(event));
}

async function stage(scenario: Schemas["ScenarioName"], flags: PlaceFlags): Promise<void> {
  const body = { scenario, market: flags.market, symbol: flags.symbol, at: flags.at?.toJSON() };
  const { events } = await unwrap(adminClient(flags).POST("/v1/scenarios", { body }));
  print(flags, events, events.map(describe).join("\n"));
}

async function listScenarios(flags: ConnectionFlags): Promise<void> {
  const { scenarios } = await unwrap(adminClient(flags).GET("/v1/scenarios"));
  print(flags, scenarios, scenarios.map(({ name, description }) => `${name.padEnd(20)}${description}`).join("\n"));
}

async function remove(eventId: number, flags: ConnectionFlags): Promise<void> {
  await unwrap(adminClient(flags).DELETE("/v1/market-events/{eventId}", { params: { path: { eventId } } }));
  print(flags, { removed: eventId }, `Removed event ${eventId}.`);
}

function withPlace(command: Command): Command {
  return withConnection(command, "admin")
    .addOption(new Option("--market <market>").choices(MARKETS).makeOptionMandatory())
    .requiredOption("--symbol <symbol>", "a simulated or an imported one")
    .option("--at <time>", "when it begins; default: now", parseTime);
}

export function registerEvents(program: Command): void {
  const events = program
    .command("events")
    .description("stage crashes, gaps, halts and wild spells")
    .addHelpText(
      "after",
      `
Examples:
  tradefloor events add move --market Crypto --symbol BTC --percent -30 --minutes 20
  tradefloor events stage gap_down --market USStock --symbol AAPL`,
    );
  withConnection(events.command("list", { isDefault: true }), "admin")
    .description("list the events")
    .action(list);
  withPlace(events.command("add"))
    .description("stage one event")
    .addArgument(new Argument("<kind>").choices(KINDS))
    .option("--minutes <minutes>", "how long it lasts, for all but a gap", parseNumber)
    .option("--percent <percent>", "the size of a move or a gap, such as -30", parsePercent)
    .option("--factor <factor>", "for volatility: how many times as large moves are", parseNumber)
    .action(add);
  withPlace(events.command("stage <scenario>")).description("stage the events of a named scenario").action(stage);
  withConnection(events.command("scenarios"), "admin").description("list the scenarios").action(listScenarios);
  withConnection(events.command("remove"), "admin")
    .description("remove an event that has not begun")
    .argument("<id>", "from the list", parseNumber)
    .action(remove);
}
