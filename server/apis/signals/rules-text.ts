// A strategy that arrives as JSON text, inside a request or in a file, and so has not met the contract yet.
import type { Schemas } from "../../../generated/signals/handlers.ts";
import { loadContract } from "../../http/contract/load.ts";
import { screen } from "../../http/request/screen.ts";
import { validatorOf } from "../../http/response/validate.ts";
import type { Settings } from "../../runtime/context.ts";
import { invalidField } from "../../runtime/failure.ts";
import type { Timeframe } from "../../trading/bars.ts";
import { checkComposition, compileRules } from "../../trading/languages/rules/compile.ts";
import { backtestCosts, defaultConfig, type ExecutionConfig } from "../../trading/languages/rules/config.ts";
import type { Strategy } from "../../trading/strategy/form.ts";

export interface InlineStrategy {
  name?: string;
  asset?: string;
  entry: Schemas["Rule"][];
  exit: Schemas["Rule"][];
  config: ExecutionConfig;
}

function check<Name extends keyof Schemas>(name: Name, value: unknown, field: string): Schemas[Name] {
  const contract = loadContract("signals");
  const validate = validatorOf(contract, contract.components.schemas?.[name] ?? {});
  if (validate(value)) return value as Schemas[Name];
  const [{ instancePath, message, params }] = validate.errors ?? [];
  const extra = params.additionalProperty ?? params.allowedValues?.join(", ");
  throw invalidField(field + instancePath.replaceAll("/", "."), `${message}${extra ? `: ${extra}` : ""}`);
}

/** Takes the body that creates a strategy, or a stored one with its `rules`. */
export function readInlineStrategy(value: unknown, field: string, settings: Settings): InlineStrategy {
  const {
    rules,
    execution_config = {},
    status,
    description,
    strategy_type,
    session_id,
    ...top
  } = Object(screen(value, "body", false));
  const { name, asset, entry = [], exit, reward_factor } = check("Rules", rules ?? top, field);
  checkComposition({ entry, exit: exit ?? [] }, settings);
  const config = { ...defaultConfig, ...check("ExecutionConfig", execution_config, `${field}.execution_config`) };
  return {
    name,
    asset,
    entry,
    exit: exit ?? [],
    config: { ...config, reward_factor: reward_factor ?? config.reward_factor },
  };
}

/** For `tradefloor backtest`, with the costs that this API's backtests have. */
export function compileRulesFile(json: unknown, candles: Timeframe): Strategy {
  const rules = readInlineStrategy(json, "strategy", process.env);
  const { strategy, timeframe } = compileRules(rules, { ...backtestCosts, ...rules.config }, candles);
  if (timeframe !== candles)
    throw invalidField("strategy", `has a rule on ${timeframe} bars, and the candles are ${candles}`);
  return strategy;
}
