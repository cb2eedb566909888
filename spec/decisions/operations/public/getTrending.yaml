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
            since: {type: string, format: date, examples: [2026-05-18]}
            trending:
              type: array
              items:
                type: object
                additionalProperties: false
                required: [symbol, activity]
                properties:
                  symbol:
                    type: string
                    minLength: 1
                    maxLength: 30
                    examples: [MSFT]
                  activity: {$ref: ../../schemas/Activity.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
