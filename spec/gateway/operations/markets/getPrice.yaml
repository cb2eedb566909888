operationId: getPrice
summary: Get the latest price
description: The close of the finest closed bar, or null if there is none yet.
tags: [Markets]
security: [{agentToken: [R]}]
x-mcp:
  name: get_price
  use: Use it for one price, and `get_klines` for history.
parameters: [{$ref: ../../parameters/Market.yaml}, {$ref: ../../parameters/Symbol.yaml}]
responses:
  "200":
    description: The price.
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
              type: object
              description: The price, and the bar that gave it.
              additionalProperties: false
              required: [market, symbol, source, price, raw]
              properties:
                market: {type: string, description: "`Crypto`, `USStock`, `Forex` or `Futures`.", examples: [Crypto]}
                symbol: {type: string, description: In the market's own spelling., examples: [BTC/USDT]}
                source: {$ref: ../../schemas/Source.yaml}
                price:
                  type: [number, "null"]
                  description: The last close, in the quote currency. Null if no bar has closed.
                  examples: [64210.5]
                raw:
                  description: The bar whose close is `price`.
                  oneOf:
                    - {$ref: ../../schemas/Kline.yaml}
                    - {type: "null"}
        examples: {typical: {$ref: ../../examples/getPrice.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
