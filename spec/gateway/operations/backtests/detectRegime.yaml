operationId: detectRegime
summary: Detect the regime
description: Classifies the last 30 bars of the range, and up to five earlier segments of it.
tags: [Backtests]
security: [{agentToken: [B]}]
x-transaction: false
x-heavy: true
x-mcp:
  name: regime_detect
  use: Use it to choose between a trend and a range strategy before `submit_backtest`.
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/RegimeRequest.yaml}}}
responses:
  "200":
    description: The regime.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data: {$ref: ../../schemas/Regime.yaml, description: The regime at the end of the range.}
        examples: {typical: {$ref: ../../examples/detectRegime.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
