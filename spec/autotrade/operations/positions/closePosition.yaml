operationId: closePosition
summary: Close a position
description: Cancels its open orders and sells what is left, at the latest price.
tags: [Positions]
security: [{apiKey: []}]
x-rate-limit: close
x-mcp:
  use: Take the id from `list_positions`. To sell a part, call `create_order`.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/ThesisId.yaml
responses:
  '200':
    description: What was done.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Closed.yaml}
        examples: {typical: {$ref: ../../examples/closePosition.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
