operationId: getGlobalMarket
summary: Read figures for all coins
description: The server has no source for these, so both are null.
tags: [Market]
security: [{key: []}, {login: []}]
x-mcp: false
responses:
  "200":
    description: The figures.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [success, data]
          properties:
            success: {type: boolean, description: Always true.}
            data:
              type: object
              description: The figures.
              additionalProperties: false
              required: [total_market_cap_usd, btc_dominance]
              properties:
                total_market_cap_usd:
                  type: [number, "null"]
                  examples: [null]
                  description: Always null. The vendor gives USD.
                btc_dominance:
                  type: [number, "null"]
                  examples: [null]
                  description: Always null. The vendor gives bitcoin's part of the market; here it has no unit.
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
