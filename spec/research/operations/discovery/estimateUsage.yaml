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
          endTs: {type: integer, minimum: 0, maximum: 4000000000000, examples: [1767225600000]}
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
            estimatedCostUsd: {type: number, examples: [0.1]}
            breakdown:
              type: object
              additionalProperties: false
              required: [barsPerCredit, minimumCostUsd]
              properties:
                barsPerCredit: {type: integer, examples: [100000]}
                minimumCostUsd: {type: number, examples: [0.1]}
            estimatedCandleCount: {type: integer, examples: [8760]}
            currentBalanceUsd: {type: number, examples: [5000]}
            afterBalanceUsd: {type: number, examples: [4999.9]}
            wouldCauseOverage: {type: boolean}
            overageAmountUsd: {type: number, examples: [0]}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
