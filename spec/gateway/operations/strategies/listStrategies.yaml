operationId: listStrategies
summary: List strategies
description: Newest first.
tags: [Strategies]
security: [{agentToken: [R]}]
x-mcp:
  name: list_strategies
  use: Call `get_strategy` next, for one's positions.
parameters:
  - name: limit
    in: query
    description: How many. A value out of range is clamped.
    schema: {type: integer, minimum: 1, maximum: 200, default: 50}
responses:
  "200":
    description: The strategies.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data:
              type: array
              description: Summaries, without code or runs.
              items: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/listStrategies.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
