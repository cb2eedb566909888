operationId: createMarketEvent
summary: Stage a market event
description: |
  Lays an event over a simulated or imported symbol. Every timeframe and every API sees it, and nobody sees it before
  its time. Bars that have closed never change. A symbol may have 1,000 events.
tags: [Events]
security: [{adminToken: []}]
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewMarketEvent.yaml}
responses:
  '201':
    description: The event.
    content:
      application/json:
        schema: {$ref: ../../schemas/MarketEvent.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
