operationId: listSnapshots
summary: List snapshots
description: Every saved world.
tags: [Snapshots]
security: [{adminToken: []}]
responses:
  '200':
    description: The snapshots.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [snapshots]
          properties:
            snapshots: {type: array, description: In order of name., items: {$ref: ../../schemas/Snapshot.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
