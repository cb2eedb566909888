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
              description: What sets the limits.
              additionalProperties: false
              required: [tier]
              properties: {tier: {$ref: ../../schemas/Tier.yaml}}
            billingPeriod:
              type: object
              description: The present UTC month, by the server's clock.
              additionalProperties: false
              required: [start, end]
              properties:
                start:
                  type: string
                  format: date-time
                  description: Its first instant.
                  examples: [2026-11-02T09:30:00.000Z]
                end:
                  type: string
                  format: date-time
                  description: The first instant of the next, when credits start afresh.
                  examples: [2026-11-02T09:30:00.000Z]
            budget:
              type: object
              description: This month's credits.
              additionalProperties: false
              required: [totalUsd, usedUsd, remainingUsd]
              properties:
                totalUsd:
                  type: number
                  description: The month's credits. 1,000,000,000 stands for no limit.
                  examples: [5000]
                usedUsd: {type: number, description: The credits spent so far., examples: [1.5]}
                remainingUsd: {type: number, description: The credits that are left., examples: [4998.5]}
            limits:
              type: object
              description: What the workspace holds, against what its tier allows.
              additionalProperties: false
              required: [strategies, retainedStrategies, savedResults]
              properties:
                strategies: {$ref: ../../schemas/Allowance.yaml, description: Strategies that are not in the trash.}
                retainedStrategies:
                  $ref: ../../schemas/Allowance.yaml
                  description: Strategies, those in the trash included.
                savedResults: {$ref: ../../schemas/Allowance.yaml, description: Backtests that have not been deleted.}
        examples: {typical: {$ref: ../../examples/getUsage.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
