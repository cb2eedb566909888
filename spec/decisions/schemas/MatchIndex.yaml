description: Every record that matches, counted.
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
  total_matches: {type: integer, description: "How many there are, pending ones too.", examples: [40]}
  record_ids:
    type: array
    description: The newest, up to `limit`.
    items: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
  by_perspective:
    type: object
    description: Those that name a perspective, by it.
    additionalProperties:
      type: object
      additionalProperties: false
      required: [count, methods]
      properties:
        count: {type: integer, description: How many have this perspective., examples: [40]}
        methods:
          type: object
          description: How many of them name each method.
          additionalProperties: {type: integer, examples: [40]}
          examples: [{rsi: 40}]
    examples: [{technical: {count: 40, methods: {rsi: 40}}}]
  by_experience_type:
    type: object
    description: How many there are of each type.
    additionalProperties: {type: integer, examples: [40]}
    examples: [{analysis: 40}]
  by_result_bucket:
    type: object
    description: How many ended in each bucket, or are `pending`, `not_graded` or `data_unavailable`.
    additionalProperties: {type: integer, examples: [8]}
    examples: [{pending: 8}]
  time_range:
    type: object
    description: When they were submitted.
    additionalProperties: false
    required: [earliest, latest]
    properties:
      earliest:
        type: [string, "null"]
        format: date
        description: The UTC day of the first. Null with no match.
        examples: [2026-05-18]
      latest:
        type: [string, "null"]
        format: date
        description: The UTC day of the newest. Null with no match.
        examples: [2026-05-18]
