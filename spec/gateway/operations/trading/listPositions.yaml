operationId: listPositions
summary: List positions
description: What paper orders have left open.
tags: [Trading]
security: [{agentToken: [R]}]
x-mcp: {default: false}
responses:
  "200":
    description: The positions.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0}
            message: {type: string, examples: [ok]}
            data:
              type: array
              items:
                type: object
                additionalProperties: false
                required:
                  - id
                  - market
                  - symbol
                  - quantity
                  - avg_price
                  - currency
                  - point_value
                  - notes
                  - source
                  - created_at
                  - updated_at
                properties:
                  id: {type: integer, examples: [4]}
                  market: {type: string, examples: [Crypto]}
                  symbol: {type: string, examples: [BTC/USDT]}
                  quantity:
                    type: number
                    description: Negative when short.
                    examples: [0.01]
                  avg_price: {type: number, examples: [64210.5]}
                  currency: {type: string, description: What `avg_price` is in. Dollar stablecoins count as USD., examples: [USD]}
                  point_value:
                    type: number
                    description: What one unit gains when the price rises by 1, in `currency`.
                    examples: [1]
                  notes: {type: string, examples: [Paper position]}
                  source: {$ref: ../../schemas/Source.yaml}
                  created_at: {$ref: ../../schemas/Time.yaml}
                  updated_at: {$ref: ../../schemas/Time.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
