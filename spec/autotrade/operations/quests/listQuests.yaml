operationId: listQuests
summary: List quests
description: With the progress on each requirement.
tags: [Quests]
security: [{apiKey: []}]
x-rate-limit: questRead
x-mcp:
  use: Collect a completed one with `claim_quest`.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: unlocked
    in: query
    description: False lists the quests that wait for another to be completed.
    schema: {type: boolean, default: true}
  - name: unclaimed
    in: query
    description: Whether completed and not yet claimed.
    schema: {type: boolean}
  - name: claimed
    in: query
    description: Whether claimed.
    schema: {type: boolean}
  - name: mode
    in: query
    description: Puts completed quests at the end.
    schema: {type: string, enum: [completed_last]}
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of quests.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data: {type: array, description: The quests that pass the filters., items: {$ref: ../../schemas/Quest.yaml}}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/listQuests.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
