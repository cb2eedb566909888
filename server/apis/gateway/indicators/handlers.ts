import type { Handlers, Schemas } from "../../../../generated/gateway/handlers.ts";
import { stepOwnerOf } from "../../../http/subject.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { ScriptOutline } from "../../../trading/languages/script/compile.ts";
import { outlineCode } from "../../../trading/languages/script/task.ts";
import { success } from "../envelope.ts";
import type { IndicatorRow } from "../tables.ts";
import type { AgentContext } from "../tokens/access.ts";
import { linked, UNNAMED } from "./link.ts";
import * as queries from "./queries.ts";

export { getAuthoringContract } from "./authoring.ts";

const CHART_ONLY = {
  severity: "warn",
  code: "MISSING_BUY_SELL_COLUMNS",
  message: "The script only draws a chart. To backtest it, set df['buy'] and df['sell'].",
} as const;

function summaryOf(row: Omit<IndicatorRow, "code">): Schemas["IndicatorSummary"] {
  const [createtime, updatetime] = [row.created_at, row.updated_at].map((time) => Math.floor(Number(time) / 1000));
  return { id: row.id, name: row.name, description: row.description, is_buy: 0, createtime, updatetime };
}

async function examine(
  context: AgentContext,
  code: string,
  params?: Schemas["Params"],
): Promise<{ result: Schemas["Validation"]; outline?: ScriptOutline }> {
  const blank = { error_type: null, details: null, plots_count: 0, signals_count: 0, hints: [] };
  try {
    const outline = await outlineCode(code, { params }, stepOwnerOf(context));
    const counts = { plots_count: outline.plots, signals_count: outline.markers };
    const hints = outline.hasSignal ? [] : [CHART_ONLY];
    return { outline, result: { ...blank, success: true, msg: "The script compiles.", ...counts, hints } };
  } catch (error) {
    if (!(error instanceof Failure) || error.kind !== "invalid") throw error;
    const { cause, line, column } = error.details ?? {};
    const error_type = cause === "look_ahead" ? cause : "unsupported";
    const details = line ? `Line ${line}, column ${column}` : null;
    return { result: { ...blank, success: false, msg: error.message, error_type, details } };
  }
}

export const validateIndicator: Handlers["validateIndicator"] = async ({ body }, context) =>
  success((await examine(context, body.code, body.indicator_params)).result);

export const saveIndicator: Handlers["saveIndicator"] = async ({ body }, context) => {
  const { result, outline } = await examine(context, body.code);
  if (!result.success && body.validate !== false) throw new Failure("invalid", result.msg, { details: result });
  const draft = {
    code: body.code,
    name: body.name || outline?.name?.slice(0, 200) || UNNAMED,
    description: body.description ?? outline?.description?.slice(0, 2_000) ?? "",
  };
  const row = await (body.indicator_id
    ? queries.replaceIndicator(context, body.indicator_id, draft)
    : queries.insertIndicator(context, draft));
  if (!row) {
    const advice = "Replace one, by its indicator_id.";
    throw new Failure("invalid", `${queries.MAX_INDICATORS} indicators are saved, which is the limit. ${advice}`);
  }
  return success({ indicator_id: row.id, indicator: { ...summaryOf(row), code: row.code } }, "saved");
};

export const listIndicators: Handlers["listIndicators"] = async ({ query }, context) =>
  success((await queries.latestIndicators(context, query.limit)).map(summaryOf));

export const getIndicator: Handlers["getIndicator"] = async ({ params }, context) => {
  const row = await queries.requireIndicator(context, params.indicator_id);
  return success({ ...summaryOf(row), code: row.code });
};

export const linkIndicatorConfig: Handlers["linkIndicatorConfig"] = async ({ body }, context) =>
  success(await linked(context, body.indicator_config));
