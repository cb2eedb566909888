operationId: closeAllPositions
summary: Close all positions
description: Closes each active and pending position. One that fails does not stop the others.
tags: [Positions]
security: [{apiKey: []}]
x-rate-limit: closeAll
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: What was closed and what was not.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/ClosedAll.yaml}
        examples: {typical: {$ref: ../../examples/closeAllPositions.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
