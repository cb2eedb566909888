operationId: claimQuest
summary: Claim a quest
description: A quest that is not completed, or is claimed already, is a 404.
tags: [Quests]
security: [{apiKey: []}]
x-rate-limit: questWrite
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/QuestId.yaml
responses:
  '200':
    description: The bones are added to the balance.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {type: 'null', description: Always null.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
