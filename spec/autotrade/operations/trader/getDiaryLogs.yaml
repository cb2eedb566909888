operationId: getDiaryLogs
summary: Read the auto-trader's diary
description: Each decision with the figures behind it, newest first.
tags: [Auto-trader]
security: [{apiKey: []}]
x-rate-limit: portfolio
x-mcp:
  use: Use it to learn why the auto-trader traded, or did not.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: walletId
    in: query
    description: An arena custody wallet, for that deployment's diary.
    schema: {$ref: ../../schemas/Id.yaml}
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of entries.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data: {type: array, description: Newest first., items: {$ref: ../../schemas/DiaryEntry.yaml}}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/getDiaryLogs.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
