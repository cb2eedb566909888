// The other ways in which the vendor lets a request be written, brought to the contract's one way before validation.

import type { Operation } from "../../http/contract/operation.ts";
import type { AnyInput } from "../../http/handler.ts";
import { snakeCase } from "../../http/snake-case.ts";
import { Failure } from "../../runtime/failure.ts";
import { isRecord } from "../../runtime/json.ts";

export const EVENT_DRIVEN =
  "belongs to the event-driven strategies of the vendor's client 0.4.0, which are not supported. Use client 0.3.0, or send a signal script to /backtests or /strategies.";

type Fields = Record<string, unknown>;

// biome-ignore format: a table of names
const RUN_FIELDS = [
  "indicatorCode", "market", "symbol", "timeframe", "startDate", "endDate", "initialCapital", "commission", "slippage",
  "leverage", "tradeDirection", "indicatorParams", "strategyConfig", "strictMode", "marketType", "exchangeId",
];

const AT_THE_CLOSE = ["same_bar_close", "current_bar_close", "close"];

const TO_CAMEL = new Map([
  ...[...RUN_FIELDS, "parameterSpace"].map((name): [string, string] => [snakeCase(name), name]),
  ["code", "indicatorCode"],
  ["params", "indicatorParams"],
]);
const TO_SNAKE = new Map([
  ...RUN_FIELDS.map((name): [string, string] => [name, snakeCase(name)]),
  ["indicatorCode", "code"],
  ["indicator_code", "code"],
  ["params", "indicator_params"],
  ["quantity", "qty"],
  ["account", "username"],
]);

export function camelName(name: string): string {
  return TO_CAMEL.get(name) ?? name;
}

/** Python clients send `null` for what they leave out. */
function respell(fields: Fields, names: Map<string, string>): Fields {
  const given = Object.entries(fields).filter(([, value]) => value !== null);
  const result = Object.fromEntries(given.map(([name, value]) => [names.get(name) ?? name, value]));
  if (typeof result.timeframe === "string")
    result.timeframe = result.timeframe.replace(/[hdw]$/, (unit) => unit.toUpperCase());
  const config = result.strategy_config ?? result.strategyConfig;
  const execution = isRecord(config) ? config.execution : undefined;
  if (isRecord(execution) && AT_THE_CLOSE.includes(String(execution.signalTiming)))
    execution.signalTiming = "bar_close";
  for (const name of ["side", "order_type"])
    if (typeof result[name] === "string") result[name] = result[name].toLowerCase();
  return result;
}

function gatherBase(body: Fields): Fields {
  const { base = {}, ...rest } = respell(body, TO_CAMEL);
  if (!isRecord(base)) return body;
  const loose = Object.entries(rest).filter(([name]) => RUN_FIELDS.includes(name));
  for (const [name] of loose) delete rest[name];
  return { ...rest, base: { ...Object.fromEntries(loose), ...respell(base, TO_CAMEL) } };
}

function clampLimit(query: Fields, operation: Operation): void {
  const maximum = operation.parameters.find(({ name }) => name === "limit")?.schema.maximum;
  if (!/^[+-]?\d+$/.test(String(query.limit))) delete query.limit;
  else query.limit = String(Math.min(Math.max(Number(query.limit), 1), Number(maximum)));
}

export function prepare(input: AnyInput, operation: Operation): void {
  input.query = respell(input.query, TO_SNAKE);
  clampLimit(input.query, operation);
  if (!isRecord(input.body)) return;
  if ("sourceId" in input.body) throw new Failure("invalid", `sourceId ${EVENT_DRIVEN}`);
  if (operation.id === "detectRegime") input.body = respell(input.body, TO_CAMEL);
  else if (operation.path.includes("/experiments/")) input.body = gatherBase(input.body);
  else {
    const body = respell(input.body, TO_SNAKE);
    if (isRecord(body.trading_config)) body.trading_config = respell(body.trading_config, TO_SNAKE);
    input.body = body;
  }
}
