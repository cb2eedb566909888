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
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data:
              type: array
              description: Open positions, oldest first.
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
                  id: {type: integer, description: The position's id., examples: [4]}
                  market: {type: string, description: "`Crypto`, `USStock`, `Forex` or `Futures`.", examples: [Crypto]}
                  symbol: {type: string, description: In the market's own spelling., examples: [BTC/USDT]}
                  quantity:
                    type: number
                    description: In shares, coins, contracts or units of the base currency. Negative when short.
                    examples: [0.01]
                  avg_price: {type: number, description: "The average entry price, in `currency`.", examples: [64210.5]}
                  currency: {type: string, description: What `avg_price` is in. Dollar stablecoins count as USD., examples: [USD]}
                  point_value:
                    type: number
                    description: What one unit gains when the price rises by 1, in `currency`.
                    examples: [1]
                  notes: {type: string, description: A fixed text., examples: [Paper position]}
                  source: {$ref: ../../schemas/Source.yaml}
                  created_at: {$ref: ../../schemas/Time.yaml, description: When it was opened.}
                  updated_at: {$ref: ../../schemas/Time.yaml, description: When it last changed.}
        examples: {typical: {$ref: ../../examples/listPositions.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
