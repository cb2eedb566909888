operationId: getTradingDefaults
summary: Get the defaults by section
description: >-
  The settings that a strategy or a backtest has unless it gives its own.
tags: [Config]
security: []
responses:
  '200':
    description: The defaults.
    content:
      application/json:
        schema: {$ref: ../../schemas/TradingDefaults.yaml}
        examples: {typical: {$ref: ../../examples/getTradingDefaults.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
