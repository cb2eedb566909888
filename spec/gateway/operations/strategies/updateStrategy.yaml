operationId: updateStrategy
summary: Change, start or stop a strategy
description: Starting it, or changing what a running one trades, also needs the scope T. Stopping it closes its positions.
tags: [Strategies]
security: [{agentToken: [W]}]
x-mcp: {default: false}
parameters: [{$ref: ../../parameters/StrategyId.yaml}]
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/StrategyPatch.yaml}}}
responses:
  "200":
    description: Updated.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [updated]}
            data: {$ref: ../../schemas/StrategyDetail.yaml, description: The strategy as it now stands.}
        examples: {typical: {$ref: ../../examples/updateStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
