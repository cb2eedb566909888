operationId: getUsage
summary: Read usage and limits
description: Credits meter backtests by UTC month. The fields say USD for compatibility; nothing is charged.
tags: [Discovery]
security: [{headerKey: [workspace_read]}, {bearerKey: [workspace_read]}]
x-mcp: {default: false}
responses:
  "200":
    description: The usage.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [subscription, billingPeriod, budget, limits]
          properties:
            subscription:
              type: object
              additionalProperties: false
              required: [tier]
              properties: {tier: {$ref: ../../schemas/Tier.yaml}}
            billingPeriod:
              type: object
              additionalProperties: false
              required: [start, end]
              properties:
                start: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
                end: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
            budget:
              type: object
              additionalProperties: false
              required: [totalUsd, usedUsd, remainingUsd]
              properties:
                totalUsd: {type: number, examples: [5000]}
                usedUsd: {type: number, examples: [1.5]}
                remainingUsd: {type: number, examples: [4998.5]}
            limits:
              type: object
              additionalProperties: false
              required: [strategies, retainedStrategies, savedResults]
              properties:
                strategies: {$ref: ../../schemas/Allowance.yaml}
                retainedStrategies: {$ref: ../../schemas/Allowance.yaml}
                savedResults: {$ref: ../../schemas/Allowance.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
