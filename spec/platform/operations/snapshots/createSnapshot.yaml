operationId: createSnapshot
summary: Save the world
description: |
  Copies everything under a name: users, keys, market, clock, orders, timers, jobs, quotas and drills. Requests go on
  meanwhile. There may be 100 snapshots. On wall time, or if the name is taken, the answer is 409.
tags: [Snapshots]
security: [{adminToken: []}]
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [name]
        properties:
          name: {$ref: ../../schemas/SnapshotName.yaml}
      example: {name: before-the-crash}
responses:
  '201':
    description: The snapshot.
    content:
      application/json:
        schema: {$ref: ../../schemas/Snapshot.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
