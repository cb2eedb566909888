operationId: restoreSnapshot
summary: Go back to a snapshot
description: |
  Replaces the whole world, in every server process, all or nothing. Keys made before the snapshot still work, and
  later ones do not. Requests that arrive meanwhile wait, and streams end. The clock is left standing. On wall time
  the answer is 409.
tags: [Snapshots]
security: [{adminToken: []}]
x-transaction: false
x-replaces-world: true
parameters:
  - $ref: ../../parameters/SnapshotName.yaml
responses:
  '200':
    description: The world is as it was.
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
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
