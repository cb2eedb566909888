operationId: closePosition
summary: Close a position
description: Places a market order for all of it or a part. Shares that open orders hold cannot be sold.
tags: [Positions]
security: [{secretKey: []}]
x-mcp:
  everyday: true
  use: If it is refused, `cancel_order` frees the shares. `get_order` shows the fill.
parameters:
  - $ref: ../../parameters/PositionSymbol.yaml
  - name: qty
    in: query
    description: How many shares or coins to close.
    schema: {type: number, exclusiveMinimum: 0, maximum: 1000000000000000}
  - name: percentage
    in: query
    description: What percent of it to close, in place of `qty`.
    schema: {type: number, exclusiveMinimum: 0, maximum: 100}
responses:
  '200':
    description: The order that closes it.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
