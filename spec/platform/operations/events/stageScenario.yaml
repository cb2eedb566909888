operationId: stageScenario
summary: Stage a scenario
description: Stages all of a scenario's events on one symbol, or none. If the market is closed at `at`, it begins at the next open.
tags: [Events]
security: [{adminToken: []}]
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewScenario.yaml}
responses:
  '201':
    description: Its events.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [events]
          properties:
            events: {type: array, description: Earliest first., items: {$ref: ../../schemas/MarketEvent.yaml}}
        example:
          events:
            - id: 2
              market: Crypto
              symbol: ETH/USDT
              kind: move
              at: "2026-03-02T14:30:00.000Z"
              ends_at: "2026-03-02T14:40:00.000Z"
              minutes: 10
              percent: -20
              factor: null
              scenario: flash_crash
            - id: 3
              market: Crypto
              symbol: ETH/USDT
              kind: move
              at: "2026-03-02T14:45:00.000Z"
              ends_at: "2026-03-02T15:15:00.000Z"
              minutes: 30
              percent: 25
              factor: null
              scenario: flash_crash
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
