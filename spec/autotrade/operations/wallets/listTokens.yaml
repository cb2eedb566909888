operationId: listTokens
summary: List tokens
description: Every token that can be held and traded here, with its latest price.
tags: [Wallets]
security: [{apiKey: []}]
x-rate-limit: portfolio
x-mcp:
  use: Use it for the mint that `create_order` takes.
responses:
  '200':
    description: The catalogue.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {type: array, description: The whole catalogue., items: {$ref: ../../schemas/Token.yaml}}
        examples: {typical: {$ref: ../../examples/listTokens.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
