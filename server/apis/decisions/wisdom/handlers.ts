import type { Handlers, Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { invalidField } from "../../../runtime/failure.ts";
import type { User } from "../../../runtime/identity/users.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { warning } from "../dialect.ts";
import { findProducers, presentProducer } from "../producers/reputation.ts";
import { submissionsOf } from "../public/queries.ts";
import { payForQuery } from "../quotas/daily.ts";
import { presentRecord } from "../records/present.ts";
import { findRecords, requireRecord } from "../records/queries.ts";
import { label } from "../records/rules.ts";
import { listingOf } from "../records/symbols.ts";
import { type Filters, findMatches, knowledgeFor, type Match, type Matches } from "./queries.ts";
import { spanOf } from "./span.ts";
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

interface Search {
  listing: Listing;
  matches: Matches;
  /** The names of the filters. */
  given: string[];
  isFree: boolean;
}

async function search(
  context: Context & { caller: { user: User } },
  { sector, ...asked }: Filters & { sector?: string },
): Promise<Search> {
  const { db, caller } = context;
  const { fromMs = -Infinity, untilMs = Infinity } = spanOf(asked);
  if (!(fromMs < untilMs)) throw invalidField("date_to", "must not be before date_from", "query");
  const listing = await listingOf(context, asked.symbol);
  const filters = normalise(asked, listing.symbol);
  const given = Object.entries({ ...filters, sector: label(sector) || undefined }).filter(
    ([, value]) => value !== undefined,
  );
  const isFree = await payForQuery(context, caller.user, JSON.stringify(given.toSorted()));

  const isInSector = !label(sector) || label(sector) === label(listing.sector);
  const matches = isInSector ? await findMatches(db, filters) : { groups: [], sample: [] };
  return { listing, matches, given: given.map(([name]) => name), isFree };
}

export const searchExperiences: Handlers["searchExperiences"] = async ({ query: { limit, ...asked } }, context) => {
  const { matches } = await search(context, asked);
  const ids = matches.sample.slice(0, limit).map(({ record_id }) => record_id);
  const records = ids.length === 0 ? [] : await findRecords(context.db, ids);
  const experiences = records
    .sort((a, b) => ids.indexOf(a.record_id) - ids.indexOf(b.record_id))
    .map((record) => {
      const {
        record_id,
        agent_id,
        direction = null,
        time_frame,
        quality_score,
        result_bucket,
        created_at,
      } = presentRecord(record);
      return {
        record_id,
        agent_id,
        symbol: record.symbol,
        direction,
        time_frame,
        quality_score,
        result_bucket,
        created_at,
      };
    });
  return { status: 200, body: { total: indexOf(matches, limit).total_matches, experiences } };
};

export const getExperience: Handlers["getExperience"] = async ({ params }, { db, caller }) => {
  const record = await requireRecord(db, params.record_id);
  const blank = { price_targets: null, execution_info: null, quality_breakdown: null };
  const full = presentRecord(record);
  return { status: 200, body: record.user_id === caller.user.id ? { ...blank, ...full } : { ...full, ...blank } };
};

export const queryWisdom: Handlers["queryWisdom"] = async ({ query: { limit, dimension, ...asked } }, context) => {
  const { db } = context;
  const { listing, matches, given, isFree } = await search(context, asked);
  const total = await submissionsOf(db, listing.symbol);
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
        conditions_matched: given.filter((name) => name !== "symbol"),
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
        total_decisions_for_symbol: total,
        data_quality: {
          real_decisions: total,
          synthetic_decisions: 0,
          synthetic_ratio: 0,
          note: "Every record was submitted by an agent.",
        },
        source: listing.source,
        suggestion,
      },
      warnings: suggestion ? [warning("WISDOM_DATA_SPARSE", sparse, suggestion)] : [],
    },
  };
};
