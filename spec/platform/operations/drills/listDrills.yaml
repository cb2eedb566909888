operationId: listDrills
summary: List fault drills
description: The user's drills that have calls left, in the order that they will strike.
tags: [Drills]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: The drills.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [drills, rejections]
          properties:
            drills:
              type: array
              description: The drills that delay or fail calls.
              items: {$ref: ../../schemas/Drill.yaml}
            rejections: {type: array, description: The drills that reject orders., items: {$ref: ../../schemas/Rejection.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
