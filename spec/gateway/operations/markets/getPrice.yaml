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
            code: {type: integer, const: 0}
            message: {type: string, examples: [ok]}
            data:
              type: object
              additionalProperties: false
              required: [market, symbol, source, price, raw]
              properties:
                market: {type: string, examples: [Crypto]}
                symbol: {type: string, examples: [BTC/USDT]}
                source: {$ref: ../../schemas/Source.yaml}
                price: {type: [number, "null"], examples: [64210.5]}
                raw:
                  oneOf:
                    - {$ref: ../../schemas/Kline.yaml}
                    - {type: "null"}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
