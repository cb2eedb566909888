operationId: listBacktests
summary: List backtests
description: "`search` looks in the strategy's name."
tags: [Backtests]
security: [{headerKey: [backtests_read]}, {bearerKey: [backtests_read]}]
x-mcp: {default: false}
parameters:
  - name: status
    in: query
    description: Only this status.
    schema: {type: string, enum: [succeeded, queued, running, failed, cancelled]}
  - {name: strategyId, in: query, description: Only this strategy's., schema: {type: string, maxLength: 64}}
  - name: strategyVersionId
    in: query
    description: Only this version's.
    schema: {type: string, maxLength: 64}
  - {$ref: ../../parameters/Search.yaml}
  - name: sortBy
    in: query
    description: What to sort on.
    schema:
      type: string
      enum: [createdAt, returnPct, maxDrawdown, sharpeRatio, profitFactor, totalPositions]
      default: createdAt
  - name: order
    in: query
    description: The direction.
    schema: {type: string, enum: [desc, asc], default: desc}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of backtests.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination]
          properties:
            data:
              type: array
              description: In the order that `sortBy` and `order` give.
              items: {$ref: ../../schemas/Backtest.yaml}
            pagination: {$ref: ../../schemas/Pagination.yaml}
        examples: {typical: {$ref: ../../examples/listBacktests.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
