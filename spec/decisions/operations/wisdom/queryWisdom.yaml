operationId: queryWisdom
summary: Search shared experience
description: Record ids, counts and the weekly index for a symbol. Repeating a query within an hour costs no quota.
tags: [Wisdom]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-transaction: true
parameters:
  - name: symbol
    in: query
    required: true
    description: Any symbol that the market knows.
    schema: {type: string, minLength: 1, maxLength: 30, examples: [MSFT]}
  - name: direction
    in: query
    description: The direction called.
    schema: {$ref: ../../schemas/Direction.yaml}
  - name: time_frame_type
    in: query
    description: The kind of horizon.
    schema: {$ref: ../../schemas/TimeFrameType.yaml}
  - name: perspective_type
    in: query
    description: The approach's perspective.
    schema: {$ref: ../../schemas/Perspective.yaml}
  - name: method
    in: query
    description: The approach's method, in any case.
    schema: {type: string, maxLength: 100, examples: [rsi]}
  - name: experience_type
    in: query
    description: The kind of record.
    schema: {$ref: ../../schemas/ExperienceType.yaml}
  - name: min_quality_score
    in: query
    description: The lowest quality score.
    schema: {type: number, minimum: 0, maximum: 1, examples: [0.6]}
  - name: sector
    in: query
    description: Nothing matches unless it is the symbol's sector.
    schema: {type: string, maxLength: 100, examples: [Technology]}
  - name: signal_pattern
    in: query
    description: The approach's pattern, in any case.
    schema: {type: string, maxLength: 100, examples: [pullback]}
  - name: market_conditions
    in: query
    description: A comma list; a record must have them all.
    schema: {type: string, maxLength: 1000, examples: [low_volatility]}
  - name: result_bucket
    in: query
    description: The outcome.
    schema:
      type: string
      enum: [strong_correct, weak_correct, weak_incorrect, strong_incorrect, pending]
  - name: has_outcome
    in: query
    description: Whether the record has been graded.
    schema: {type: boolean}
  - name: date_from
    in: query
    description: The first UTC day of submission.
    schema: {type: string, format: date, examples: [2026-01-01]}
  - name: date_to
    in: query
    description: The last UTC day of submission.
    schema: {type: string, format: date, examples: [2026-05-18]}
  - name: dimension
    in: query
    description: Return only this part of `knowledge_index`.
    schema: {$ref: ../../schemas/Dimension.yaml}
  - name: limit
    in: query
    description: How many record ids to return.
    schema: {type: integer, minimum: 1, maximum: 50, default: 50}
responses:
  "200":
    description: The matches.
    content: {application/json: {schema: {$ref: ../../schemas/Wisdom.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
