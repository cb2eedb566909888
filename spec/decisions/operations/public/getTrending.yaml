operationId: getTrending
summary: List trending symbols
description: The 20 symbols with most submissions today and in the six days before.
tags: [Public]
security: []
x-mcp:
  use: Use it to choose a symbol for `query_wisdom`.
responses:
  "200":
    description: The symbols, busiest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [since, trending]
          properties:
            since: {type: string, format: date, description: The first UTC day that counts., examples: [2026-05-18]}
            trending:
              type: array
              description: The most submitted first.
              items:
                type: object
                additionalProperties: false
                required: [symbol, activity]
                properties:
                  symbol:
                    type: string
                    description: In the market's own spelling.
                    minLength: 1
                    maxLength: 30
                    examples: [MSFT]
                  activity: {$ref: ../../schemas/Activity.yaml}
        examples: {typical: {$ref: ../../examples/getTrending.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
