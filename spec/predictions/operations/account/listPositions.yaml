operationId: listPositions
summary: List positions
description: Each holding from its first buy until it is sold or resolved, newest first, with its profit and loss.
tags: [Account]
security: [{bearerKey: []}]
x-mcp:
  use: Use it to see what you hold before you sell with `quote_trade`.
parameters:
  - {name: status, in: query, description: Only open or only closed positions., schema: {type: string, enum: [open, closed]}}
  - {name: limit, in: query, description: How many to return., schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: A page of positions.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [positions, nextCursor]
          properties:
            positions: {type: array, description: Newest first., items: {$ref: ../../schemas/Position.yaml}}
            nextCursor:
              type: [string, 'null']
              description: Send it as `cursor` for the next page. Null on the last.
              examples: [null]
        examples: {typical: {$ref: ../../examples/listPositions.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
