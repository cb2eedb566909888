operationId: searchSymbols
summary: Search symbols
description: Best known first, and only those that the token may use.
tags: [Markets]
security: [{agentToken: [R]}]
x-mcp:
  name: search_symbols
  use: Use it to spell a symbol for `get_klines` or `submit_backtest`.
parameters:
  - name: market
    in: path
    required: true
    description: The market.
    schema: {$ref: ../../schemas/Market.yaml}
  - name: keyword
    in: query
    description: Part of a symbol or name.
    schema: {type: string, maxLength: 100}
  - name: limit
    in: query
    description: How many. A value out of range is clamped.
    schema: {type: integer, minimum: 1, maximum: 100, default: 20}
responses:
  "200":
    description: The symbols.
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
              description: The symbols that match.
              items:
                type: object
                additionalProperties: false
                required: [market, symbol, name, source]
                properties:
                  market: {type: string, description: "`Crypto`, `USStock`, `Forex` or `Futures`.", examples: [Crypto]}
                  symbol: {type: string, description: In the market's own spelling., examples: [BTC/USDT]}
                  name: {type: string, description: The asset's full name., examples: [Bitcoin]}
                  source: {$ref: ../../schemas/Source.yaml}
        examples: {typical: {$ref: ../../examples/searchSymbols.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
