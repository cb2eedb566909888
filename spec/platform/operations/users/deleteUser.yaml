operationId: deleteUser
summary: Delete a user
description: >-
  Deletes the user, their keys and their data in every API, for good. That includes the workspaces that they own.
  The ledger keeps its entries, which name only ids and wallet addresses.
tags: [Users]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '204': {description: The user is gone.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
