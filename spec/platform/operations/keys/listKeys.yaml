operationId: listKeys
summary: List keys
description: The user's newest 1,000 keys, revoked and expired ones included, without their secrets.
tags: [Keys]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - {name: api, in: query, description: Only this API's keys., schema: {$ref: ../../../../generated/ApiName.json}}
responses:
  '200':
    description: The keys, newest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [keys]
          properties:
            keys: {type: array, description: Newest first., items: {$ref: ../../schemas/Key.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
