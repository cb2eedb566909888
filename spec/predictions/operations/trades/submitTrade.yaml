operationId: submitTrade
summary: Submit a trade
description: >-
  Accepts the trade at the present quote and settles it in the background. Poll it until it is `settled` or `failed`.
  An account may have 1,000 trades waiting.
tags: [Trades]
security: [{bearerKey: []}]
x-idempotency: required
x-mcp:
  arguments: {Idempotency-Key: idempotencyKey}
  use: Use it after `quote_trade`, and poll with `get_trade`.
parameters:
  - name: Idempotency-Key
    in: header
    required: true
    description: Unique for each intended trade. It never expires.
    schema: {type: string, minLength: 1, maxLength: 200}
    example: run-7-order-1
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/TradeRequest.yaml}
responses:
  '200':
    description: The key was used before with this body. This is that trade, as it stands now.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [trade, reused]
          properties:
            trade: {$ref: ../../schemas/Trade.yaml, description: The trade as it stands now.}
            reused:
              type: boolean
              const: true
              description: True if the `Idempotency-Key` had been used, so that this is the earlier trade.
              examples: [true]
        examples: {typical: {$ref: ../../examples/submitTradeAgain.yaml}}
  '202':
    description: The trade is accepted.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [trade, reused]
          properties:
            trade: {$ref: ../../schemas/Trade.yaml, description: The trade as it stands now.}
            reused:
              type: boolean
              const: false
              description: True if the `Idempotency-Key` had been used, so that this is the earlier trade.
              examples: [false]
        examples: {typical: {$ref: ../../examples/submitTrade.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
