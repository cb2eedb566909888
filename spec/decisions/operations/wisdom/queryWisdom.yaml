operationId: queryWisdom
summary: Search shared experience
description: Record ids, counts and the weekly index for a symbol. Repeating a query within an hour costs no quota.
tags: [Wisdom]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-transaction: true
x-mcp:
  use: >-
    Start here, before deciding. Read the matches with `get_decisions`, and record your own call with
    `submit_decision`.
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
    content:
      application/json:
        schema: {$ref: ../../schemas/Wisdom.yaml}
        examples: {typical: {$ref: ../../examples/queryWisdom.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
