operationId: listActivities
summary: List activities
description: Fills, fees, splits, and changes to the cash. Other types are accepted, and never occur.
tags: [Account]
security: [{secretKey: []}]
x-transaction: true
x-mcp:
  use: Use it for what filled, and at what price. `list_orders` also has what did not fill.
parameters:
  - name: activity_types
    in: query
    description: Only these types, with commas between them, as in `FILL,CFEE`.
    schema: {type: string, pattern: '^[A-Za-z]{2,8}(,[A-Za-z]{2,8}){0,60}$'}
  - name: category
    in: query
    description: Only fills, or only the rest.
    schema: {type: string, enum: [trade_activity, non_trade_activity]}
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
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
