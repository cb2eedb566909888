operationId: createDrill
summary: Set a fault drill
description: Makes this user's next calls to one operation go wrong. A user may have 100 drills waiting.
tags: [Drills]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewDrill.yaml}
responses:
  '201':
    description: The drill.
    content:
      application/json:
        schema: {$ref: ../../schemas/Drill.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
