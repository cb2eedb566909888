operationId: getClock
summary: Read the clock
description: The time that every API goes by.
tags: [Clock]
security: [{adminToken: []}]
responses:
  '200':
    description: The clock.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [now, mode]
          properties:
            now: {type: string, format: date-time}
            mode: {type: string, enum: [wall, simulated]}
        example: {now: '2026-03-02T14:30:00.000Z', mode: simulated}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
