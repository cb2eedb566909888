operationId: validateIndicator
summary: Check a script
description: >-
  Compiles the script without saving or running it. A bad script gets 200 too, with `success` false. Backtest a good
  one next.
tags: [Indicators]
security: [{agentToken: [R]}]
x-mcp: {name: validate_indicator_code, default: false}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [code]
        properties:
          code: {$ref: ../../schemas/Code.yaml}
          indicator_params: {$ref: ../../schemas/Params.yaml}
        examples:
          - code: "df['buy'] = CROSSOVER(SMA(close, 10), SMA(close, 30))"
responses:
  "200":
    description: What the check found.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: Always 0.}
            message: {type: string, examples: [ok], description: A word on the outcome.}
            data: {$ref: ../../schemas/Validation.yaml, description: What the compiler found.}
        examples: {typical: {$ref: ../../examples/validateIndicator.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
