operationId: listSymbols
summary: List symbols
description: The catalogue and the imported symbols, each with its source. A feed that is on may know more.
tags: [Market]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - {name: market, in: query, description: Only this market., schema: {$ref: ../../schemas/Market.yaml}}
  - {name: keyword, in: query, description: Part of a symbol or a name., schema: {type: string, maxLength: 50}}
responses:
  '200':
    description: The symbols.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [symbols]
          properties:
            symbols: {type: array, description: Those that pass the filters., items: {$ref: ../../schemas/Listing.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
