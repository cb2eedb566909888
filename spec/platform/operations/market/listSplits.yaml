operationId: listSplits
summary: List a stock's splits
description: Those that were recorded for it, oldest first.
tags: [Market]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/Symbol.yaml
responses:
  '200':
    description: The splits.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [splits]
          properties:
            splits: {type: array, description: At most 100., items: {$ref: ../../schemas/Split.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
