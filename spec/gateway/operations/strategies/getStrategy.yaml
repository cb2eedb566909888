operationId: getStrategy
summary: Get a strategy
description: With its configuration and the state of its paper run.
tags: [Strategies]
security: [{agentToken: [R]}]
x-mcp:
  name: get_strategy
  use: Take its id from `list_strategies`.
parameters: [{$ref: ../../parameters/StrategyId.yaml}]
responses:
  "200":
    description: The strategy.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data: {$ref: ../../schemas/StrategyDetail.yaml, description: The strategy as it now stands.}
        examples: {typical: {$ref: ../../examples/getStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
