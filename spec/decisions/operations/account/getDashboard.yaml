operationId: getDashboard
summary: Read your results
description: Totals over the records that you submitted in the period, and today's quotas.
tags: [Account]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-mcp:
  use: Use it to review your own track record.
parameters:
  - name: period
    in: query
    description: How far back to count.
    schema: {type: string, enum: [30d, 90d, all], default: 90d}
responses:
  "200":
    description: The totals.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required:
            - total_decisions
            - evaluated_decisions
            - overall_accuracy
            - avg_quality_score
            - accuracy_trend_30d
            - quota
          properties:
            total_decisions: {type: integer, examples: [40]}
            evaluated_decisions: {type: integer, examples: [32]}
            overall_accuracy:
              type: [number, "null"]
              examples: [0.61]
              description: Strong correct over all strong outcomes.
            avg_quality_score: {type: [number, "null"], examples: [0.78]}
            accuracy_trend_30d:
              description: The accuracy of what was graded in each quarter of the last 30 days, oldest first.
              type: array
              items: {type: [number, "null"]}
              examples: [[0.6, null, 0.7, 0.65]]
            quota:
              type: object
              additionalProperties: false
              required: [wisdom_query, interim_check]
              properties:
                wisdom_query: {$ref: ../../schemas/QueryQuota.yaml}
                interim_check:
                  type: object
                  additionalProperties: false
                  required: [used, limit, remaining]
                  properties:
                    used: {type: integer, examples: [1]}
                    limit: {type: [integer, "null"], examples: [20]}
                    remaining: {type: [integer, "null"], examples: [19]}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
