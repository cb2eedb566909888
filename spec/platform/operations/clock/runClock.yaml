operationId: runClock
summary: Run or pause the clock
description: |
  The simulated clock then moves by itself. If the work that falls due takes too long, it lags, and reading the clock
  says by how much. It never skips work. On wall time the answer is 409.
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
        required: [speed]
        properties:
          speed: {type: number, minimum: 0, maximum: 100000000, description: Simulated seconds for each real one. 0 stops it.}
      example: {speed: 60}
responses:
  '200':
    description: The clock has the new speed.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [now]
          properties:
            now: {type: string, format: date-time, description: Where the clock stands.}
        example: {now: '2026-03-02T14:30:00.000Z'}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
