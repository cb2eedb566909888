operationId: searchSignals
summary: Search signals
description: >-
  The signals whose name, parameters or description hold every word of the query.
tags: [Signals]
security: [{key: []}, {login: []}]
x-transaction: false
x-mcp:
  use: Use it when you know a word of the name. Call `get_signal` next.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/SignalSearch.yaml}
responses:
  '200':
    description: A page of signals.
    content:
      application/json:
        schema: {$ref: ../../schemas/SignalPage.yaml}
        examples: {typical: {$ref: ../../examples/searchSignals.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
