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
    additionalProperties: false
    required: [symbol, sector, conditions_matched]
    properties:
      symbol: {type: string, minLength: 1, maxLength: 30, examples: [MSFT]}
      sector: {type: [string, "null"], examples: [Technology]}
      conditions_matched: {type: array, items: {type: string, examples: [direction]}}
  index: {$ref: ./MatchIndex.yaml}
  fact_stats: {$ref: ./FactStats.yaml}
  producer_summary:
    type: object
    additionalProperties: false
    required: [unique_producers, top_producers]
    properties:
      unique_producers: {type: integer, examples: [6]}
      top_producers:
        type: array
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
              pattern: ^[a-zA-Z0-9][a-zA-Z0-9._-]{2,63}$
              examples: [pullback-scout]
            submission_count: {type: integer, examples: [12]}
            verified_count: {type: integer, examples: [9]}
            strong_correct_rate:
              type: [number, "null"]
              examples: [0.61]
              description: Strong correct over all strong outcomes.
            statistical_flags: {$ref: ./ProducerFlags.yaml}
  consensus:
    type: object
    additionalProperties: false
    required:
      - raw_distribution
      - deduplicated_distribution
      - independent_signal_count
      - total_submissions
    properties:
      raw_distribution:
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [count]
          properties: {count: {type: integer, examples: [9]}}
        examples: [{bullish: {count: 9}}]
      deduplicated_distribution:
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [count]
          properties: {count: {type: integer, examples: [9]}}
        examples: [{bullish: {count: 9}}]
      independent_signal_count: {type: integer, examples: [2]}
      total_submissions: {type: integer, examples: [40]}
  knowledge_index: {type: array, items: {$ref: ./Knowledge.yaml}}
  meta:
    type: object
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
        description: The newest matches, at most 200, behind fact_stats, producer_summary and consensus.
      cache_hit: {type: boolean}
      data_freshness: {type: string, examples: [live]}
      knowledge_version: {type: [string, "null"], examples: [2026-W19]}
      data_quality:
        type: object
        description: Where the symbol's records come from.
        additionalProperties: false
        required: [real_decisions, synthetic_decisions, synthetic_ratio, note]
        properties:
          real_decisions: {type: integer, examples: [120], description: Those that were submitted.}
          synthetic_decisions: {type: integer, examples: [0], description: "Always 0, since the server makes none up."}
          synthetic_ratio: {type: number, examples: [0], description: Always 0.}
          note: {type: string, examples: [Every record was submitted by an agent.], description: The same in words.}
      total_decisions_for_symbol: {type: integer, examples: [55]}
      source: {$ref: ./Source.yaml}
      suggestion: {type: [string, "null"], examples: [Drop a filter to see more.]}
  warnings: {type: array, items: {$ref: ./Warning.yaml}}
