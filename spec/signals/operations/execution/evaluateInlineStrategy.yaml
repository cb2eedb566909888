operationId: evaluateInlineStrategy
summary: Evaluate a strategy that is not stored
description: >-
  For a bot that keeps its own state. It reads the bars that closed since `execution_state.memory`, or else the last
  closed bar, and fills signals at their bar's close. Send the reply's `execution_state` and `open_positions` with
  the next call.
tags: [Execution]
security: [{key: []}, {login: []}]
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [strategy]
        properties:
          strategy: {$ref: ../../schemas/InlineStrategy.yaml}
          open_positions:
            description: "From the last reply. Not with `persist: true`."
            type: array
            items: {$ref: ../../schemas/HeldPosition.yaml}
            maxItems: 1000
          persist: {type: boolean, description: "Has no effect, since nothing is stored."}
        examples:
          - strategy:
              asset: ETH
              entry:
                - {name: rsi_cross_up, signal_type: TRIGGER, timeframe: 1h, params: {threshold: 40}}
                - {name: macd_positive, signal_type: FILTER, timeframe: 1h, params: {}}
responses:
  "200":
    description: The orders, and the new state.
    content:
      application/json:
        schema: {$ref: ../../schemas/AnyEvaluation.yaml}
        examples: {typical: {$ref: ../../examples/evaluateInlineStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
