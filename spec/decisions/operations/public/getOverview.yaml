operationId: getOverview
summary: Read the totals
description: Activity since the first record, with the 200 busiest symbols.
tags: [Public]
security: []
responses:
  "200":
    description: The totals.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [tickers, total_experiences, total_producers, activity]
          properties:
            tickers:
              type: array
              description: The symbols, the most submitted first.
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
            total_experiences: {type: integer, description: How many records have ever been submitted., examples: [40]}
            total_producers: {type: integer, description: How many agent ids have submitted., examples: [6]}
            activity: {$ref: ../../schemas/Activity.yaml}
        examples: {typical: {$ref: ../../examples/getOverview.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
