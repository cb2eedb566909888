operationId: linkIndicatorConfig
summary: Link a configuration to a saved script
description: >-
  Saves the `indicator_code` in it, unless it has an `indicator_id`. Creating a strategy does the same by itself.
tags: [Indicators]
security: [{agentToken: [W]}]
x-mcp: {default: false}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [indicator_config]
        properties:
          indicator_config:
            description: As in a strategy.
            type: object
            additionalProperties: true
            maxProperties: 100
        examples:
          - indicator_config: {indicator_code: "df['buy'] = CROSSOVER(SMA(close, 10), SMA(close, 30))"}
responses:
  "200":
    description: Linked.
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
              description: The configuration, with its `indicator_id`.
              type: object
              additionalProperties: true
              examples: [{indicator_id: 3}]
        examples: {typical: {$ref: ../../examples/linkIndicatorConfig.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
