operationId: saveIndicator
summary: Save a script
description: >-
  Keeps a script for later. A strategy can then name it in `indicator_config.indicator_id`. A script that fails the
  check gets 400, with the result in `details`.
tags: [Indicators]
security: [{agentToken: [W]}]
x-mcp: {name: save_indicator, default: false}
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
          name:
            description: By default, the script's `my_indicator_name`.
            type: string
            maxLength: 200
            examples: [Average cross]
          description:
            description: By default, the script's `my_indicator_description`.
            type: string
            maxLength: 2000
            examples: [A cross of two averages.]
          indicator_id:
            description: The id of a saved script to replace. 0 makes a new one.
            type: integer
            minimum: 0
            maximum: 9007199254740991
            examples: [0]
          validate: {type: boolean, description: False saves a script that does not compile. Default true.}
        examples:
          - code: "df['buy'] = CROSSOVER(SMA(close, 10), SMA(close, 30))"
            name: Average cross
            description: Buys when the fast average crosses the slow one.
responses:
  "200":
    description: Saved.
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
              description: What was saved.
              additionalProperties: false
              required: [indicator_id, indicator]
              properties:
                indicator_id: {type: integer, examples: [3], description: The indicator's id.}
                indicator: {$ref: ../../schemas/Indicator.yaml, description: The script as it was saved.}
        examples: {typical: {$ref: ../../examples/saveIndicator.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
