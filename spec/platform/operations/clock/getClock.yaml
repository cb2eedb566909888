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
          required: [now, mode, speed, lag_seconds, seed]
          properties:
            now: {type: string, format: date-time, description: "The server's time, in UTC."}
            mode:
              type: string
              enum: [wall, simulated]
              description: Only a `simulated` clock can be advanced, run or restored.
            speed: {type: number, description: 'Simulated seconds for each real one. It is 0 while the clock stands, and 1 on wall time.'}
            lag_seconds:
              type: integer
              description: How many simulated seconds a running clock is behind, because the work that falls due takes too long.
            seed:
              type: [integer, 'null']
              description: The `--seed` that the data was made with, which has no unit. Null for none.
        example: {now: '2026-03-02T14:30:00.000Z', mode: simulated, speed: 60, lag_seconds: 0, seed: 7}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
