operationId: listPositions
summary: List positions
description: The open ones, by symbol.
tags: [Positions]
security: [{secretKey: []}]
x-transaction: true
x-mcp:
  everyday: true
  use: Use it for what is held and what it has gained. `close_position` sells one.
responses:
  '200':
    description: The positions.
    content:
      application/json:
        schema: {type: array, items: {$ref: ../../schemas/Position.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
