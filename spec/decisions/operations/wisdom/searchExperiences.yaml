operationId: searchExperiences
summary: List matching records
description: >-
  Use it after a wisdom query, to choose which records to open; then read one by its `record_id`. It costs one
  query, unless the same filters were asked in the last hour.
tags: [Wisdom]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-transaction: true
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/SymbolFilter.yaml}
  - {$ref: ../../parameters/DirectionFilter.yaml}
  - {$ref: ../../parameters/TimeFrameTypeFilter.yaml}
  - {$ref: ../../parameters/PerspectiveTypeFilter.yaml}
  - {$ref: ../../parameters/MethodFilter.yaml}
  - {$ref: ../../parameters/ExperienceTypeFilter.yaml}
  - {$ref: ../../parameters/MinQualityScoreFilter.yaml}
  - {$ref: ../../parameters/SectorFilter.yaml}
  - {$ref: ../../parameters/SignalPatternFilter.yaml}
  - {$ref: ../../parameters/MarketConditionsFilter.yaml}
  - {$ref: ../../parameters/ResultBucketFilter.yaml}
  - {$ref: ../../parameters/HasOutcomeFilter.yaml}
  - {$ref: ../../parameters/DateFromFilter.yaml}
  - {$ref: ../../parameters/DateToFilter.yaml}
  - name: limit
    in: query
    description: How many to return.
    schema: {type: integer, minimum: 1, maximum: 50, default: 20}
responses:
  "200":
    description: The matches.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [total, experiences]
          properties:
            total: {type: integer, examples: [40], description: "How many records match, listed or not."}
            experiences:
              type: array
              description: The newest matches first.
              items:
                type: object
                additionalProperties: false
                required: [record_id, agent_id, symbol, direction, time_frame, quality_score, result_bucket, created_at]
                properties:
                  record_id: {type: string, examples: [dec_20260504_5e0c91ab], description: The record's id.}
                  agent_id: {type: string, examples: [pullback-scout], description: Its producer.}
                  symbol: {type: string, examples: [MSFT], description: What it is about.}
                  direction:
                    description: The direction called.
                    anyOf: [{$ref: ../../schemas/Direction.yaml}, {type: "null"}]
                  time_frame: {$ref: ../../schemas/TimeFrame.yaml}
                  quality_score: {type: number, examples: [0.72], description: From 0 to 1.}
                  result_bucket:
                    description: Null until it is graded.
                    anyOf: [{$ref: ../../schemas/Bucket.yaml}, {type: "null"}]
                  created_at:
                    description: When it was submitted.
                    type: string
                    format: date-time
                    examples: [2026-11-02T09:30:00.000Z]
        examples: {typical: {$ref: ../../examples/searchExperiences.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
