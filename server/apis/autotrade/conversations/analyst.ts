// The agent of a server with no model: it picks out token names and a few plain commands, and reports real figures.
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { SOL, type Token, tokenNamed, tokens } from "../tokens/catalogue.ts";
import { inDollars } from "../tokens/prices.ts";
import { readDiary } from "../trader/diary.ts";
import { settingsOf } from "../trader/settings.ts";
import { type Agent, applySettings, portfolioOf, type Technicals, technicalsOf } from "./tools.ts";

const MAX_TOKENS = 5;
const INTRODUCTION =
  "I am a rule-based analyst, not a language model: I report indicators for the tokens you name, and your holdings.";
const COMMANDS =
  'I act on plain commands such as "set risk to conservative", "switch to scalper" and "turn off auto-trading".';

const fullNames: Record<string, string> = { solana: "SOL", bitcoin: "BTC", ethereum: "ETH", jupiter: "JUP" };
/** Tickers that are also English words count only in capitals. */
const COMMON_WORD = /^(link|dot|ray|spy|ada)$/;
const JARGON =
  /^(RSI|[SE]?MA|MACD|ATR|ATH|USD|PNL|ROI|AP[RY]|TVL|DCA|DEX|CEX|NFT|ETF|API|AI|TP|SL|OK|VALUE|INVESTOR|SWING|TRADER|SCALPER|CUSTOM)\d*$/;
const ASKS_FOR_MOVERS = /\b(trending|movers?|gainers?|hot|top)\b/i;

const styleWords: Record<string, Schemas["Style"]> = {
  value: "VALUE INVESTOR",
  swing: "SWING TRADER",
  scalp: "SCALPER",
  custom: "CUSTOM",
};

function tokensIn(question: string): Token[] {
  const words = (question.match(/\w+/g) ?? []).filter((word) => !COMMON_WORD.test(word));
  const named = words.flatMap(
    (word) => tokenNamed(Object.hasOwn(fullNames, word.toLowerCase()) ? fullNames[word.toLowerCase()] : word) ?? [],
  );
  return [...new Set(named)].slice(0, MAX_TOKENS);
}

/** Words written as tickers, in capitals or after a `$`, that the catalogue lacks. */
function unknownIn(question: string): string[] {
  const written = question.match(/\$[a-z]\w{1,14}\b/gi) ?? [];
  // Capitals say nothing in a question that has only capitals.
  const capitals =
    /[a-z]/.test(question) || !/\s/.test(question.trim()) ? question.match(/\b[A-Z][A-Z\d]{1,14}\b/g) : [];
  const names = [...written, ...(capitals ?? [])].map((word) => word.replace("$", "").toUpperCase());
  return [...new Set(names)].filter((name) => !JARGON.test(name) && tokensIn(name).length === 0).slice(0, MAX_TOKENS);
}

/** Only a sentence that starts as an order counts, so that a question or a "don't" changes nothing. */
export function commandsIn(question: string): Schemas["SettingsPatch"] {
  const patch: Schemas["SettingsPatch"] = {};
  for (const sentence of question.toLowerCase().match(/[^.!?\n]+[.!?]?/g) ?? []) {
    const isOrder =
      /^\s*(please,? )?(set|switch|change|use|make|update|turn|start|stop|enable|disable|(de)?activate|pause)\b/.test(
        sentence,
      );
    if (!isOrder || /\?|\b(not|never|if|when|unless)\b|n't/.test(sentence)) continue;
    const wanted = sentence.replace(/\b(from|instead of) \w+/g, "");
    const risk = /\b(conservative|balanced|degen)\b/.exec(wanted)?.[1];
    const style = /\b(value(?= invest)|swing|scalp|custom(?! ticker))/.exec(wanted)?.[1];
    const [, verb] =
      /\b(on|off|start|stop|enable|disable|activate|deactivate|pause) (?:the |my )?auto.?trad/.exec(wanted) ??
      /auto.?trad\w+ (on|off)\b/.exec(wanted) ??
      [];
    if (/^\s*(please,? )?(stop|disable|deactivate|pause)/.test(sentence) && !verb) continue;
    if (risk) patch.riskTolerance = risk as Schemas["RiskTolerance"];
    if (style) patch.strategy = styleWords[style];
    if (verb) patch.isActive = ["on", "start", "enable", "activate"].includes(verb);
  }
  return patch;
}

function describeToken({ symbol, priceUsd, source, timeframe, figures }: Technicals): string {
  if (priceUsd === null) return `The market has no price for ${symbol} yet.`;
  if (!figures) return `${symbol} is a stablecoin, and counts as $1 here.`;
  const { changePercent7, rsi14, sma20, sma50, atrPercent14 } = figures;
  const mood = rsi14 >= 70 ? "overbought" : rsi14 <= 30 ? "oversold" : "neutral";
  const side = (average: number): string => (priceUsd >= average ? "above" : "below");
  const findings: [number, () => string][] = [
    [changePercent7, (): string => `it moved ${changePercent7.toFixed(1)}% in 7 bars`],
    [rsi14, (): string => `RSI(14) is ${rsi14.toFixed(1)}, which is ${mood}`],
    [sma20, (): string => `the price is ${side(sma20)} its 20-bar average of ${inDollars(sma20)}`],
    [sma50, (): string => `it is ${side(sma50)} its 50-bar average of ${inDollars(sma50)}`],
    [atrPercent14, (): string => `a bar's usual range is ${atrPercent14.toFixed(1)}%`],
  ];
  const known = findings.filter(([value]) => Number.isFinite(value)).map(([, say]) => say());
  const verdict = known.join("; ") || "there is too little history for indicators";
  return `${symbol} is at ${inDollars(priceUsd)} (${source} data). On ${timeframe} bars, ${verdict}.`;
}

async function describeMovers({ context }: Agent): Promise<string> {
  const moves: [symbol: string, percent: number][] = [];
  for (const token of tokens) {
    const { symbol, figures } = await technicalsOf(context, token);
    if (figures && Number.isFinite(figures.changePercent7)) moves.push([symbol, figures.changePercent7]);
  }
  const best = moves.sort((a, b) => b[1] - a[1]).slice(0, MAX_TOKENS);
  const listed = best.map(([symbol, percent]) => `${symbol} ${percent.toFixed(1)}%`).join(", ");
  return `I see no news or social trends. By their change over 7 bars, the catalogue's leaders are: ${listed || "none yet"}.`;
}

async function describePortfolio(agent: Agent): Promise<string> {
  const { holdings, positions } = await portfolioOf(agent);
  if (holdings.length === 0) return "Your trading wallet is empty.";
  const totalUsd = holdings.reduce((total, { totalUSDval }) => total + Number(totalUSDval), 0);
  const lines = holdings.map(({ uiAmount, tokenSymbol, totalUSDval }) => {
    const pnl = positions.find((open) => open.tokenSymbol === tokenSymbol && open.status === "active")?.unrealizedPnl;
    const value = totalUSDval === null ? "no price" : inDollars(Number(totalUSDval));
    const change = pnl ? `, ${pnl > 0 ? "up" : "down"} ${inDollars(Math.abs(pnl))}` : "";
    return `${uiAmount} ${tokenSymbol} (${value}${change})`;
  });
  return `Your trading wallet is worth ${inDollars(totalUsd)}: ${lines.join(", ")}.`;
}

async function obey(agent: Agent, patch: Schemas["SettingsPatch"]): Promise<string> {
  if (Object.keys(patch).length === 0) return `I changed no setting. ${COMMANDS}`;
  try {
    await applySettings(agent, patch);
    return `I set ${Object.entries(patch)
      .map(([name, value]) => `${name} to ${value}`)
      .join(" and ")}.`;
  } catch (error) {
    if (error instanceof Failure) return `I changed no setting: ${error.message}`;
    throw error;
  }
}

async function describeTrader({ context, wallet }: Agent): Promise<string> {
  const { isActive, strategy, riskTolerance, targets } = await settingsOf(context, wallet);
  const [latest] = (await readDiary(context.db, wallet, { page: 1, pageSize: 1 })).data;
  const aims = targets.map(({ tokenSymbol, percentage }) => `${tokenSymbol} ${percentage}%`).join(", ") || "none";
  const diary = latest ? ` Its latest diary entry: ${latest.log} ${latest.thoughts}` : "";
  const state = isActive ? "on" : "off";
  return `The auto-trader is ${state}: ${strategy} at ${riskTolerance} risk, with targets ${aims}.${diary}`;
}

export async function answerByRules(agent: Agent, question: string): Promise<string> {
  const paragraphs = [INTRODUCTION];
  if (agent.managesSettings) paragraphs.push(await obey(agent, commandsIn(question)), await describeTrader(agent));
  const unknown = unknownIn(question);
  const asksForMovers = ASKS_FOR_MOVERS.test(question);
  const named = tokensIn(asksForMovers ? question.replace(/\bon solana\b/gi, "") : question);
  if (unknown.length > 0) {
    paragraphs.push(`I do not know ${unknown.join(", ")}. GET /api/v1/tokens lists the tokens that I have prices for.`);
  }
  if (asksForMovers) paragraphs.push(await describeMovers(agent));
  if (paragraphs.length === 1 && named.length === 0) {
    paragraphs.push("I found no token that I know in your question, so here is SOL as a gauge of the market.");
    named.push(SOL);
  }
  for (const token of named) paragraphs.push(describeToken(await technicalsOf(agent.context, token)));
  return [...paragraphs, await describePortfolio(agent)].join("\n\n");
}
