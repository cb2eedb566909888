import type { Handlers, Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { warning } from "../dialect.ts";
import { findProducers, presentProducer } from "../producers/reputation.ts";
import { submissionsOf } from "../public/queries.ts";
import { payForQuery } from "../quotas/daily.ts";
import { label } from "../records/rules.ts";
import { listingOf } from "../records/symbols.ts";
import { type Filters, findMatches, knowledgeFor, type Match } from "./queries.ts";
import { consensusOf, factsOf, groupBy, indexOf } from "./summaries.ts";

const SPARSE_BELOW = 100;

function normalise(filters: Filters, symbol: string): Filters {
  const conditions = new Set(
    label(filters.market_conditions)
      .split(/\s*,\s*/)
      .filter(Boolean),
  );
  return {
    ...filters,
    symbol,
    method: label(filters.method) || undefined,
    signal_pattern: label(filters.signal_pattern) || undefined,
    market_conditions: [...conditions].sort().join() || undefined,
  };
}

async function producersOf(db: Db, sample: readonly Match[]): Promise<Schemas["Wisdom"]["producer_summary"]> {
  const byAgent = groupBy(sample, (match) => match.agent_id);
  const busiest = byAgent.slice(0, 5).map(([agentId]) => agentId);
  const found = (await findProducers(db, busiest)).map(presentProducer);
  return {
    unique_producers: byAgent.length,
    top_producers: found
      .sort((a, b) => busiest.indexOf(a.agent_id) - busiest.indexOf(b.agent_id))
      .map((producer) => ({
        producer_id: producer.agent_id,
        submission_count: producer.total_submissions,
        verified_count: producer.verified_predictions,
        strong_correct_rate: producer.public_outcome_accuracy,
        statistical_flags: producer.statistical_flags,
      })),
  };
}

export const queryWisdom: Handlers["queryWisdom"] = async (
  { query: { limit, dimension, sector, ...asked } },
  context,
) => {
  const { db, caller } = context;
  if (asked.date_from && asked.date_to && asked.date_to < asked.date_from) {
    throw invalidField("date_to", "must not be before date_from", "query");
  }
  const listing = await listingOf(context, asked.symbol);
  const filters = normalise(asked, listing.symbol);
  const given = Object.entries({ ...filters, sector: label(sector) || undefined }).filter(
    ([, value]) => value !== undefined,
  );
  const isFree = await payForQuery(context, caller.user, JSON.stringify(given.toSorted()));

  const isInSector = !label(sector) || label(sector) === label(listing.sector);
  const matches = isInSector ? await findMatches(db, filters) : { groups: [], sample: [] };
  const index = indexOf(matches, limit);
  const knowledge = await knowledgeFor(db, listing.symbol);
  const suggestion =
    index.total_matches < SPARSE_BELOW ? "Treat these counts with care, or drop a filter to see more." : null;
  const sparse = `Fewer than ${SPARSE_BELOW} records match: ${index.total_matches}.`;
  return {
    status: 200,
    body: {
      query_context: {
        symbol: listing.symbol,
        sector: listing.sector ?? null,
        conditions_matched: given.map(([name]) => name).filter((name) => name !== "symbol"),
      },
      index,
      fact_stats: factsOf(matches),
      producer_summary: await producersOf(db, matches.sample),
      consensus: consensusOf(matches.sample),
      knowledge_index: knowledge
        .filter((entry) => entry.dimension === (dimension ?? entry.dimension))
        .map(({ version: _, ...entry }) => entry),
      meta: {
        sample_size: matches.sample.length,
        cache_hit: isFree,
        data_freshness: "Records and counts are live; knowledge_index is rebuilt each Monday.",
        knowledge_version: knowledge[0]?.version ?? null,
        total_decisions_for_symbol: await submissionsOf(db, listing.symbol),
        source: listing.source,
        suggestion,
      },
      warnings: suggestion ? [warning("WISDOM_DATA_SPARSE", sparse, suggestion)] : [],
    },
  };
};
