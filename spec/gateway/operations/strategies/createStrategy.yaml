operationId: createStrategy
summary: Create a strategy
description: It starts stopped.
tags: [Strategies]
security: [{agentToken: [W]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/NewStrategy.yaml}}}
responses:
  "200":
    description: Created.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [created]}
            data:
              type: object
              description: The new strategy.
              additionalProperties: false
              required: [strategy_id, strategy]
              properties:
                strategy_id: {type: integer, description: "Its id, the same as `strategy.id`.", examples: [7]}
                strategy: {$ref: ../../schemas/Strategy.yaml, description: Its summary.}
        examples: {typical: {$ref: ../../examples/createStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
