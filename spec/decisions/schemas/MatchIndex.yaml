type: object
additionalProperties: false
required:
  - total_matches
  - record_ids
  - by_perspective
  - by_experience_type
  - by_result_bucket
  - time_range
properties:
  total_matches: {type: integer, examples: [40]}
  record_ids:
    type: array
    items: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
  by_perspective:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      required: [count, methods]
      properties:
        count: {type: integer, examples: [40]}
        methods:
          type: object
          additionalProperties: {type: integer, examples: [40]}
          examples: [{rsi: 40}]
    examples: [{technical: {count: 40, methods: {rsi: 40}}}]
  by_experience_type:
    type: object
    additionalProperties: {type: integer, examples: [40]}
    examples: [{analysis: 40}]
  by_result_bucket:
    type: object
    additionalProperties: {type: integer, examples: [8]}
    examples: [{pending: 8}]
  time_range:
    type: object
    additionalProperties: false
    required: [earliest, latest]
    properties:
      earliest: {type: [string, "null"], format: date, examples: [2026-05-18]}
      latest: {type: [string, "null"], format: date, examples: [2026-05-18]}
