operationId: closeAllPositions
summary: Close all positions
description: Places a market order for each. One that is refused does not stop the others.
tags: [Positions]
security: [{secretKey: []}]
x-mcp:
  use: Use it only when the user asks to be flat. Check each `status`, and then `list_positions`.
parameters:
  - name: cancel_orders
    in: query
    description: Cancels all open orders first.
    schema: {type: boolean, default: false}
responses:
  '207':
    description: What came of each.
    content:
      application/json:
        schema: {type: array, items: {$ref: ../../schemas/ClosedPosition.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
