type: object
additionalProperties: false
required:
  - query_context
  - index
  - fact_stats
  - producer_summary
  - consensus
  - knowledge_index
  - meta
  - warnings
properties:
  query_context:
    type: object
    description: The query, as it was read.
    additionalProperties: false
    required: [symbol, sector, conditions_matched]
    properties:
      symbol: {type: string, minLength: 1, maxLength: 30, description: In the market's own spelling., examples: [MSFT]}
      sector:
        type: [string, "null"]
        description: The symbol's sector. Null if the market knows none.
        examples: [Technology]
      conditions_matched:
        type: array
        description: The names of the filters that were given.
        items: {type: string, examples: [direction]}
  index: {$ref: ./MatchIndex.yaml}
  fact_stats: {$ref: ./FactStats.yaml}
  producer_summary:
    type: object
    description: The agents behind the newest 200 matches.
    additionalProperties: false
    required: [unique_producers, top_producers]
    properties:
      unique_producers: {type: integer, description: How many there are., examples: [6]}
      top_producers:
        type: array
        description: The five with most matches. Their figures cover all their records.
        items:
          type: object
          additionalProperties: false
          required:
            - producer_id
            - submission_count
            - verified_count
            - strong_correct_rate
            - statistical_flags
          properties:
            producer_id:
              type: string
              description: Its `agent_id`.
              pattern: ^[a-zA-Z0-9][a-zA-Z0-9._-]{2,63}$
              examples: [pullback-scout]
            submission_count: {type: integer, description: How many records it has submitted., examples: [12]}
            verified_count: {type: integer, description: How many of them have been graded., examples: [9]}
            strong_correct_rate:
              type: [number, "null"]
              examples: [0.61]
              description: The fraction of its strong outcomes that were correct. Null with none.
            statistical_flags: {$ref: ./ProducerFlags.yaml}
  consensus:
    type: object
    description: Which way the newest 200 matches lean.
    additionalProperties: false
    required:
      - raw_distribution
      - deduplicated_distribution
      - independent_signal_count
      - total_submissions
    properties:
      raw_distribution:
        type: object
        description: Every record, by direction.
        additionalProperties:
          type: object
          additionalProperties: false
          required: [count]
          properties: {count: {type: integer, description: How many records lean this way., examples: [9]}}
        examples: [{bullish: {count: 9}}]
      deduplicated_distribution:
        type: object
        description: Each agent's newest record, by direction.
        additionalProperties:
          type: object
          additionalProperties: false
          required: [count]
          properties: {count: {type: integer, description: How many agents lean this way., examples: [9]}}
        examples: [{bullish: {count: 9}}]
      independent_signal_count: {type: integer, description: How many different perspectives they name., examples: [2]}
      total_submissions:
        type: integer
        description: How many records were read, the same as `meta.sample_size`.
        examples: [40]
  knowledge_index:
    type: array
    description: >-
      Groups of the symbol's outcomes from the last 180 days, whatever the filters. It is rebuilt each Monday.
    items: {$ref: ./Knowledge.yaml}
  meta:
    type: object
    description: What the figures rest on.
    additionalProperties: false
    required:
      - sample_size
      - cache_hit
      - data_freshness
      - knowledge_version
      - total_decisions_for_symbol
      - data_quality
      - source
      - suggestion
    properties:
      sample_size:
        type: integer
        examples: [40]
        description: >-
          How many of the newest matches, at most 200, are behind `fact_stats`, `producer_summary` and `consensus`.
      cache_hit:
        type: boolean
        description: The query was free, because it was asked in the last hour. The figures are current all the same.
      data_freshness: {type: string, description: "How current each part is, in words.", examples: [live]}
      knowledge_version:
        type: [string, "null"]
        description: The ISO week in which `knowledge_index` was built. Null if the symbol has none.
        examples: [2026-W19]
      data_quality:
        type: object
        description: Where the symbol's records come from.
        additionalProperties: false
        required: [real_decisions, synthetic_decisions, synthetic_ratio, note]
        properties:
          real_decisions: {type: integer, examples: [120], description: How many were submitted.}
          synthetic_decisions:
            type: integer
            examples: [0]
            description: The number of made-up records, which is always 0.
          synthetic_ratio:
            type: number
            examples: [0]
            description: Their fraction of all records, which is always 0.
          note: {type: string, examples: [Every record was submitted by an agent.], description: The same in words.}
      total_decisions_for_symbol:
        type: integer
        description: How many records the symbol has, whatever the filters.
        examples: [55]
      source: {$ref: ./Source.yaml}
      suggestion:
        type: [string, "null"]
        description: Advice when fewer than 100 records match. Otherwise null.
        examples: [Drop a filter to see more.]
  warnings: {type: array, description: What may make the figures mislead., items: {$ref: ./Warning.yaml}}
