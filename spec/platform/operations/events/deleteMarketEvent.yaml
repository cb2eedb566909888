operationId: deleteMarketEvent
summary: Remove a market event
description: Once its time has come it is part of history, and the answer is 409.
tags: [Events]
security: [{adminToken: []}]
x-transaction: false
parameters:
  - name: eventId
    in: path
    required: true
    description: The event's `id`.
    schema: {type: integer, minimum: 1, maximum: 2147483647}
    example: 1
responses:
  '204': {description: The event will not happen.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
