operationId: advanceClock
summary: Advance the clock
description: |
  Give `to` or `seconds`. It runs everything that falls due, in time order, and then answers. The clock moves only
  forward, by at most 3,660 days in one call. On wall time the answer is 409.
tags: [Clock]
security: [{adminToken: []}]
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          to: {type: string, format: date-time, description: 'The time to reach, with `Z` or an offset.'}
          seconds:
            type: number
            minimum: 0
            maximum: 316224000
            description: How far to go from the present time, in seconds.
      example: {to: '2026-04-01T00:00:00Z'}
responses:
  '200':
    description: The clock has arrived.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [now, timers_fired, timers_deferred]
          properties:
            now: {type: string, format: date-time, description: The time that the clock has reached.}
            timers_fired: {type: integer, description: How many pieces of due work ran on the way.}
            timers_deferred:
              type: integer
              description: How many failed, for instance on a feed that is down. Each is logged and tried again.
        example: {now: '2026-04-01T00:00:00.000Z', timers_fired: 31, timers_deferred: 0}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
