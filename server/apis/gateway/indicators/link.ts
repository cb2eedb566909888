import { invalidField } from "../../../runtime/failure.ts";
import { SCRIPT_LIMITS } from "../../../trading/languages/script/syntax.ts";
import type { StrategyFields } from "../tables.ts";
import type { AgentContext } from "../tokens/access.ts";
import { findIndicator, insertIndicator } from "./queries.ts";

type Config = StrategyFields["indicator_config"];

export const UNNAMED = "Custom Indicator";

/** Gives a configuration both halves: an id for its code, which is saved if it is new, or the code for its id. */
export async function linked(context: AgentContext, config: Config): Promise<Config> {
  const { indicator_id: id, indicator_code: code, indicator_name: name } = config;
  if (typeof code === "string" && code) {
    if (id || code.length > SCRIPT_LIMITS.characters) return config;
    const draft = { code, name: typeof name === "string" ? name.slice(0, 200) : UNNAMED, description: "" };
    const saved = (await findIndicator(context, { code })) ?? (await insertIndicator(context, draft));
    return { ...config, indicator_id: saved?.id };
  }
  if (!id) return config;
  const saved = Number.isSafeInteger(Number(id)) ? await findIndicator(context, { id: Number(id) }) : undefined;
  if (!saved) throw invalidField("indicator_config.indicator_id", "is not one of your saved indicators");
  return { indicator_name: saved.name, ...config, indicator_code: saved.code };
}
