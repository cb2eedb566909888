operationId: listSignals
summary: List signals
description: >-
  Every signal that a rule can name, with its parameters.
tags: [Signals]
security: [{key: []}, {login: []}]
x-mcp:
  use: "The list is long: to find a few, call `search_signals` or `match_signals`."
parameters:
  - {name: category, in: query, description: Only this category., schema: {type: string, enum: [momentum, trend, volume, volatility, patterns, onchain]}}
  - {name: limit, in: query, description: How many to return., schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
  - {name: offset, in: query, description: How many to pass over., schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}}
responses:
  '200':
    description: A page of signals.
    content:
      application/json:
        schema: {$ref: ../../schemas/SignalPage.yaml}
        examples: {typical: {$ref: ../../examples/listSignals.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
