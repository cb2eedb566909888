// Ranks signals by the words that they share with a description. A word weighs more the fewer signals have it.
import { signals } from "../../../trading/languages/rules/registry.ts";
import type { Signal } from "../../../trading/languages/rules/signal.ts";

const FILLER =
  /^(a|an|and|are|as|at|by|for|from|i|if|in|is|it|its|of|on|one|or|that|the|to|when|with|buy|sell|signal)$/;
const SYNONYMS = new Map(
  Object.entries({
    up: "bullish above rise over upward positive high",
    down: "bearish below fall drop under downward negative low",
    cross: "crossover through",
    close: "price",
  }).flatMap(([word, others]) => others.split(" ").map((other) => [other, word])),
);

function wordsOf(text: string): Set<string> {
  const words = (text.toLowerCase().match(/[a-z]+/g) ?? []).filter((word) => !FILLER.test(word));
  const stems = words.map((word) => word.replace(/(?<=ss)(es|ing|ed)$|(?<=\w{3}[^s])s$/, ""));
  return new Set(stems.map((stem) => SYNONYMS.get(stem) ?? stem));
}

const indexed = [...signals.values()].map((signal) => ({
  signal,
  inName: wordsOf(signal.name),
  inAll: wordsOf(`${signal.name} ${signal.category} ${signal.description}`),
}));

/** How much of the description a signal covers counts this much, and the rest is how much of its name is used. */
const COVERAGE_SHARE = 0.7;

/** The best first, with scores from 0 to 1. Words that no signal has are left out. */
export function rankSignals(description: string): { signal: Signal; score: number }[] {
  const holders = (word: string): number => indexed.filter(({ inAll }) => inAll.has(word)).length;
  const known = [...wordsOf(description)].filter((word) => holders(word) > 0);
  const weights = new Map(known.map((word) => [word, Math.log(1 + indexed.length / holders(word))]));
  const weigh = (words: string[]): number => words.reduce((total, word) => total + (weights.get(word) ?? 0), 0);
  return indexed
    .map(({ signal, inName, inAll }) => {
      const covered = weigh(known.filter((word) => inAll.has(word))) / weigh(known);
      const named = known.filter((word) => inName.has(word)).length / inName.size;
      return { signal, score: Math.round(1000 * (COVERAGE_SHARE * covered + (1 - COVERAGE_SHARE) * named)) / 1000 };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}
