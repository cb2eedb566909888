operationId: getMarketData
summary: Read an asset's price
description: From the shared market. Figures that it has no source for are null.
tags: [Market]
security: [{key: []}, {login: []}]
parameters:
  - name: symbol
    in: path
    required: true
    description: Any symbol that the market knows.
    schema: {type: string, maxLength: 30, examples: [BTC]}
  - name: provider
    in: query
    description: Has no effect.
    schema: {type: string, maxLength: 50}
responses:
  "200":
    description: The figures.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [success, symbol, data]
          properties:
            success: {type: boolean, description: Always true.}
            symbol: {type: string, examples: [BTC], description: As asked.}
            data:
              type: object
              description: In the quote currency.
              additionalProperties: false
              required: [current_price, market_cap, volume_24h, data_source]
              properties:
                current_price:
                  type: [number, "null"]
                  examples: [93512.4]
                  description: The last close, in the quote currency. Null if no bar has closed.
                market_cap: {type: [number, "null"], examples: [null], description: Always null. The vendor gives USD.}
                volume_24h:
                  description: The value traded in bars that closed within 24 hours.
                  type: [number, "null"]
                  examples: [1840000000]
                data_source: {$ref: ../../schemas/Source.yaml}
        examples: {typical: {$ref: ../../examples/getMarketData.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
