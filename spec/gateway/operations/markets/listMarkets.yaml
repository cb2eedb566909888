operationId: listMarkets
summary: List markets
description: Those that the token may use.
tags: [Markets]
security: [{agentToken: [R]}]
x-mcp:
  name: list_markets
  use: Call `search_symbols` next.
responses:
  "200":
    description: The markets.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data:
              type: array
              description: One row for each market.
              items:
                type: object
                additionalProperties: false
                required: [value, label]
                properties:
                  value: {type: string, description: What to send as `market`., examples: [Crypto]}
                  label: {type: string, description: "Its name, for people.", examples: [Crypto]}
        examples: {typical: {$ref: ../../examples/listMarkets.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
