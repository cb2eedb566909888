operationId: getKlines
summary: Get bars
description: The latest closed bars, oldest first.
tags: [Markets]
security: [{agentToken: [R]}]
x-mcp:
  name: get_klines
  use: Use it to look at prices. `submit_backtest` loads its own.
parameters:
  - {$ref: ../../parameters/Market.yaml}
  - {$ref: ../../parameters/Symbol.yaml}
  - name: timeframe
    in: query
    description: Default `1D`.
    schema: {$ref: ../../schemas/Timeframe.yaml}
  - name: limit
    in: query
    description: How many. A value out of range is clamped.
    schema: {type: integer, minimum: 1, maximum: 2000, default: 300}
  - name: before_time
    in: query
    description: Only bars that open before this, in Unix seconds.
    schema: {type: integer, minimum: 0, maximum: 99999999999}
  - name: beforeTime
    in: query
    description: The same as `before_time`, in Unix seconds.
    schema: {type: integer, minimum: 0, maximum: 99999999999}
responses:
  "200":
    description: The bars.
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
              description: The bars, and what they are of.
              additionalProperties: false
              required: [market, symbol, timeframe, source, count, klines]
              properties:
                market: {type: string, description: "`Crypto`, `USStock`, `Forex` or `Futures`.", examples: [Crypto]}
                symbol: {type: string, description: In the market's own spelling., examples: [BTC/USDT]}
                timeframe: {$ref: ../../schemas/Timeframe.yaml}
                source: {$ref: ../../schemas/Source.yaml}
                count: {type: integer, description: How many bars `klines` holds., examples: [1]}
                klines:
                  type: array
                  description: Closed bars, oldest first.
                  items: {$ref: ../../schemas/Kline.yaml}
        examples: {typical: {$ref: ../../examples/getKlines.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
