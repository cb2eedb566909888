operationId: deleteSnapshot
summary: Delete a snapshot
description: The present world does not change.
tags: [Snapshots]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/SnapshotName.yaml
responses:
  '204': {description: The snapshot is gone.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
