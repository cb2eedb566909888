operationId: listMarkets
summary: List markets
description: The newest 1,000 markets, whether open, closed or resolved.
tags: [Markets]
security: [{bearerKey: []}]
x-mcp:
  use: Use it to find an open market, then `get_market`.
responses:
  '200':
    description: The markets, newest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [markets]
          properties:
            markets: {type: array, description: Newest first., items: {$ref: ../../schemas/Market.yaml}}
        examples: {typical: {$ref: ../../examples/listMarkets.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
