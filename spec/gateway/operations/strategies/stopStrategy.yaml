operationId: stopStrategy
summary: Stop a strategy
description: Closes its paper positions at the latest price. Stopping a stopped strategy changes nothing.
tags: [Strategies]
security: [{agentToken: [T]}]
x-mcp: {name: stop_strategy, default: false}
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
requestBody:
  required: false
  content: {application/json: {schema: {type: object, additionalProperties: false, properties: {}, examples: [{}]}}}
responses:
  "200":
    description: Stopped.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: Always 0.}
            message: {type: string, examples: [ok], description: A word on the outcome.}
            data:
              type: object
              description: The outcome.
              additionalProperties: false
              required: [strategy_id, status, executor_stopped]
              properties:
                strategy_id: {type: integer, examples: [7], description: The strategy's id.}
                status: {type: string, const: stopped, description: Always `stopped`.}
                executor_stopped: {type: boolean, description: Whether it was running until now.}
        examples: {typical: {$ref: ../../examples/stopStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
