operationId: listActivitiesOfType
summary: List activities of one type
description: The same as the list of all activities, for one type.
tags: [Account]
security: [{secretKey: []}]
x-transaction: true
x-mcp:
  use: >-
    `list_activities` does the same, for any types.
parameters:
  - name: activity_type
    in: path
    required: true
    description: Such as `FILL`.
    schema: {type: string, pattern: '^[A-Za-z]{2,8}$'}
    example: FILL
  - $ref: ../../parameters/ActivityOrder.yaml
  - $ref: ../../parameters/ActivityDate.yaml
  - $ref: ../../parameters/After.yaml
  - $ref: ../../parameters/Until.yaml
  - $ref: ../../parameters/Direction.yaml
  - $ref: ../../parameters/ActivityPageSize.yaml
  - $ref: ../../parameters/ActivityPageToken.yaml
responses:
  '200':
    description: The activities.
    content:
      application/json:
        schema: {$ref: ../../schemas/Activities.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
