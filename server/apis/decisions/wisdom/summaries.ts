import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import type { Group, Match, Matches } from "./queries.ts";

/** Largest group first. A Map, because the names are users' text. */
export function groupBy<Item>(items: readonly Item[], namesOf: (item: Item) => string | string[]): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const name of [namesOf(item)].flat().filter(Boolean)) {
      const group = groups.get(name);
      if (group) group.push(item);
      else groups.set(name, [item]);
    }
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

function total(groups: readonly Group[]): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}

function totalsBy(groups: readonly Group[], column: Exclude<keyof Group, "count">): Record<string, number> {
  const totals = groupBy(groups, (group) => group[column]).map(([name, part]): [string, number] => [name, total(part)]);
  return Object.fromEntries(totals.sort(([, a], [, b]) => b - a).slice(0, 50));
}

export function indexOf({ groups, sample, earliest }: Matches, limit: number): Schemas["MatchIndex"] {
  const perspectives = groupBy(groups, (group) => group.perspective_type);
  return {
    total_matches: total(groups),
    record_ids: sample.slice(0, limit).map((match) => match.record_id),
    by_perspective: Object.fromEntries(
      perspectives.map(([name, part]) => [name, { count: total(part), methods: totalsBy(part, "method") }]),
    ),
    by_experience_type: totalsBy(groups, "experience_type"),
    by_result_bucket: totalsBy(groups, "result"),
    time_range: {
      earliest: earliest ? utcDay(earliest) : null,
      latest: sample[0] ? utcDay(sample[0].created_at) : null,
    },
  };
}

function graded(matches: readonly Match[], test: (metrics: Schemas["Metrics"]) => boolean): number {
  return matches.filter(({ metrics }) => metrics && test(metrics)).length;
}

export function factsOf({ groups, sample }: Matches): Schemas["FactStats"] {
  const { strong_correct = 0, weak_correct = 0, weak_incorrect = 0, strong_incorrect = 0 } = totalsBy(groups, "result");
  const factors = groupBy(sample, (match) => match.factor_names).slice(0, 20);
  return {
    direction_accuracy: {
      evaluated_count: strong_correct + weak_correct + weak_incorrect + strong_incorrect,
      correct_count: strong_correct + weak_correct,
      incorrect_count: strong_incorrect + weak_incorrect,
      strong_correct_count: strong_correct,
      strong_incorrect_count: strong_incorrect,
    },
    factor_frequency: factors.map(([factor_name, matches]) => ({
      factor_name,
      appearances: matches.length,
      with_correct_outcome: graded(matches, (metrics) => metrics.direction_correct),
      with_incorrect_outcome: graded(matches, (metrics) => !metrics.direction_correct),
    })),
    price_target_hit_rate: {
      with_target_count: graded(sample, (metrics) => metrics.target_return !== null),
      with_stop_loss_count: graded(sample, (metrics) => metrics.stop_return !== null),
      target_reached_count: graded(sample, (metrics) => metrics.target_reached),
      stop_loss_triggered_count: graded(sample, (metrics) => metrics.stop_loss_triggered),
    },
  };
}

function directionsOf(matches: readonly Match[]): Record<string, { count: number }> {
  return Object.fromEntries(
    groupBy(matches, (match) => match.direction).map(([name, { length }]) => [name, { count: length }]),
  );
}

export function consensusOf(sample: readonly Match[]): Schemas["Wisdom"]["consensus"] {
  const byProducer = groupBy(sample, (match) => (match.direction ? match.agent_id : []));
  return {
    raw_distribution: directionsOf(sample),
    deduplicated_distribution: directionsOf(byProducer.map(([, [newest]]) => newest)),
    independent_signal_count: groupBy(sample, (match) => match.perspective_type).length,
    total_submissions: sample.length,
  };
}
