operationId: getIndicator
summary: Get a saved script
description: Gives its code, which a backtest takes as it is.
tags: [Indicators]
security: [{agentToken: [R]}]
x-mcp: {name: get_indicator, default: false}
parameters:
  - {$ref: ../../parameters/IndicatorId.yaml}
responses:
  "200":
    description: The indicator.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: Always 0.}
            message: {type: string, examples: [ok], description: A word on the outcome.}
            data: {$ref: ../../schemas/Indicator.yaml, description: The saved script.}
        examples: {typical: {$ref: ../../examples/getIndicator.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
