operationId: estimateUsage
summary: Estimate a backtest's credits
description: One credit pays for 100,000 bars, and a backtest costs at least 0.1.
tags: [Discovery]
security: [{headerKey: [workspace_read]}, {bearerKey: [workspace_read]}]
x-mcp: {default: false}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [timeframe, startTs, endTs]
        properties:
          timeframe: {$ref: ../../schemas/Timeframe.yaml}
          startTs:
            description: Epoch milliseconds or seconds.
            type: integer
            minimum: 0
            maximum: 4000000000000
            examples: [1735689600000]
          endTs:
            type: integer
            minimum: 0
            maximum: 4000000000000
            description: Epoch milliseconds or seconds. It is not included.
            examples: [1767225600000]
          symbol:
            description: Counts only the part of the range that this symbol covers.
            type: string
            minLength: 1
            maxLength: 30
            examples: [BTCUSDT]
        examples: [{timeframe: 1h, startTs: 1735689600000, endTs: 1767225600000}]
responses:
  "200":
    description: The estimate.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required:
            - estimatedCostUsd
            - breakdown
            - estimatedCandleCount
            - currentBalanceUsd
            - afterBalanceUsd
            - wouldCauseOverage
            - overageAmountUsd
          properties:
            estimatedCostUsd:
              type: number
              description: What the backtest would cost, in credits. Nothing is charged.
              examples: [0.1]
            breakdown:
              type: object
              description: How the cost is worked out.
              additionalProperties: false
              required: [barsPerCredit, minimumCostUsd]
              properties:
                barsPerCredit: {type: integer, description: How many bars one credit pays for., examples: [100000]}
                minimumCostUsd:
                  type: number
                  description: The least that a backtest costs, in credits.
                  examples: [0.1]
            estimatedCandleCount:
              type: integer
              description: How many bars the range holds, at most.
              examples: [8760]
            currentBalanceUsd: {type: number, description: The credits that are left this month., examples: [5000]}
            afterBalanceUsd:
              type: number
              description: The credits that would be left, and never below 0.
              examples: [4999.9]
            wouldCauseOverage:
              type: boolean
              description: True if too few are left, so that the backtest would be refused.
            overageAmountUsd: {type: number, description: How many credits would be lacking., examples: [0]}
        examples: {typical: {$ref: ../../examples/estimateUsage.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
