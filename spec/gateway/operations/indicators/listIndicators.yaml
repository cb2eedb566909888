operationId: listIndicators
summary: List saved scripts
description: Newest first, without their code. Get one by its id to read the code.
tags: [Indicators]
security: [{agentToken: [R]}]
x-mcp: {name: list_indicators, default: false}
parameters:
  - name: limit
    in: query
    description: How many to give. A value outside the range is clamped.
    schema: {type: integer, minimum: 1, maximum: 200, default: 50}
responses:
  "200":
    description: The indicators.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: Always 0.}
            message: {type: string, examples: [ok], description: A word on the outcome.}
            data: {type: array, items: {$ref: ../../schemas/IndicatorSummary.yaml}, description: The indicators.}
        examples: {typical: {$ref: ../../examples/listIndicators.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
