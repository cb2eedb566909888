operationId: getBonesBalance
summary: Get the bones balance
description: Bones are the points that quests award.
tags: [Quests]
security: [{apiKey: []}]
x-rate-limit: questRead
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: The balance.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Bones.yaml}
        examples: {typical: {$ref: ../../examples/getBonesBalance.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
