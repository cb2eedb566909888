operationId: updateStrategy
summary: Change a strategy
description: Changes its name, description or primary version.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          name:
            type: string
            minLength: 1
            maxLength: 100
            description: What lists and backtests call the strategy.
            examples: [RSI recovery]
            pattern: \S
          description:
            type: [string, "null"]
            description: Your own notes on it.
            maxLength: 1000
            examples: [Buys when the RSI climbs back above 30.]
          primaryVersionId:
            type: [string, "null"]
            description: The id of the ready version that stands for the strategy. Null for none.
            maxLength: 64
            examples: [6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301]
        examples: [{name: "RSI recovery, hourly"}]
responses:
  "200":
    description: The strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/updateStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
