operationId: getPosition
summary: Get a position
description: The answer is 404 if none is held.
tags: [Positions]
security: [{secretKey: []}]
x-transaction: true
x-mcp:
  use: Use it before `close_position`, for `qty_available`.
parameters:
  - $ref: ../../parameters/PositionSymbol.yaml
responses:
  '200':
    description: The position.
    content:
      application/json:
        schema: {$ref: ../../schemas/Position.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
