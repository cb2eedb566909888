operationId: revokeKey
summary: Revoke a key
description: Takes effect at once, in every server process. Revoking again changes nothing.
tags: [Keys]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: keyId
    in: path
    required: true
    description: The key's id.
    schema: {type: integer, minimum: 1, maximum: 9007199254740991}
    example: 12
responses:
  '204': {description: The key is revoked.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
