// How precise a statement is, and whether two say the same thing.
import type { Submission } from "../tables.ts";

/** Indicators, chart structures, periods, company figures and events: things that a reader can look up. */
const TERMS: ReadonlySet<string> = new Set(
  `rsi macd sma ema vwap atr adx obv bollinger stochastic ichimoku fibonacci average cross crossover divergence breakout
  breakdown support resistance gap volume volatility oversold overbought trendline histogram drawdown correlation beta
  sharpe daily weekly monthly hourly intraday yoy qoq quarter quarterly earning eps revenue sale margin guidance
  dividend buyback debt cashflow fcf ebitda dcf pe valuation capex inventory backlog demand supply shipment subscriber
  upgrade downgrade insider merger acquisition lawsuit approval fda sec launch tariff export regulation fed fomc cpi
  inflation gdp payroll yield rate vix spread liquidity concentration option skew funding inflow outflow halving`.split(
    /\s+/,
  ),
);
const FILLER: ReadonlySet<string> = new Set(
  "a an and are as at be by for from i in is it of on or that the this to very really with".split(" "),
);

/** Distinct words in lower case, without filler or plurals. Every number is `#`, so changing one changes nothing. */
export function wordsOf(text: string): string[] {
  const tokens =
    text
      .normalize("NFKC")
      .toLowerCase()
      .replaceAll("p/e", "pe")
      .match(/\p{L}+|\d+/gu) ?? [];
  const kept = tokens.filter((token) => !FILLER.has(token));
  return [
    ...new Set(kept.map((token) => (/\d/.test(token) ? "#" : token.replace(/(?<=\p{L}{3})s$/u, "").slice(0, 40)))),
  ];
}

export function termsOf(text: string): string[] {
  return wordsOf(text).filter((word) => TERMS.has(word));
}

export function sharedWords(first: readonly string[], second: readonly string[]): number {
  const known = new Set(first);
  return second.filter((word) => known.has(word)).length;
}

/** 0, 0.5 or 1: half for each named term, and half for a figure that has a unit or stands beside a term. */
export function precisionOf(text: string): number {
  const terms = termsOf(text).length;
  const hasFigure = terms > 0 ? /\d/.test(text) : /\d ?(%|x\b|bps)|[$€£]\d/.test(text);
  return Math.min(1, (terms + Number(hasFigure)) / 2);
}

/** The scores of the statements, best first, without those that repeat or pad a better one. */
export function distinctScores(texts: readonly string[], score: (text: string) => number): number[] {
  const ranked = texts.map((text) => ({ words: wordsOf(text), terms: termsOf(text), score: score(text) }));
  const kept: typeof ranked = [];
  for (const next of ranked.sort((a, b) => b.score - a.score)) {
    const isRepeat = kept.some(
      ({ words, terms }) =>
        sharedWords(words, next.words) >= 0.8 * Math.min(words.length, next.words.length) ||
        (next.terms.length > 0 && sharedWords(terms, next.terms) === next.terms.length),
    );
    if (!isRepeat) kept.push(next);
  }
  return kept.map((statement) => statement.score);
}

/** The reasons that a record gives, whatever its type. */
export function statementsOf({ key_factors = [], risk_signal, post_mortem }: Submission): string[] {
  const others = [risk_signal?.description, post_mortem?.error_analysis, post_mortem?.lesson];
  return [...key_factors.map(({ factor }) => factor), ...others.filter((text) => text !== undefined)];
}
