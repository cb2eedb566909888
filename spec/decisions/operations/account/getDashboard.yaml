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
            total_decisions: {type: integer, description: How many records you submitted., examples: [40]}
            evaluated_decisions: {type: integer, description: How many of them have been graded., examples: [32]}
            overall_accuracy:
              type: [number, "null"]
              examples: [0.61]
              description: The fraction of their strong outcomes that were correct. Null with none.
            avg_quality_score:
              type: [number, "null"]
              description: The mean quality score, from 0 to 1. Null with no records.
              examples: [0.78]
            accuracy_trend_30d:
              description: >-
                The accuracy of what was graded in each quarter of the last 30 days, oldest first, each as a fraction of
                one.
              type: array
              items: {type: [number, "null"]}
              examples: [[0.6, null, 0.7, 0.65]]
            quota:
              type: object
              description: Today's quotas, which reset at 00:00 UTC.
              additionalProperties: false
              required: [wisdom_query, interim_check]
              properties:
                wisdom_query: {$ref: ../../schemas/QueryQuota.yaml}
                interim_check:
                  type: object
                  description: Checks of calls that are still in progress.
                  additionalProperties: false
                  required: [used, limit, remaining]
                  properties:
                    used: {type: integer, description: How many were made today., examples: [1]}
                    limit:
                      type: [integer, "null"]
                      description: How many a day allows. Null for no limit.
                      examples: [20]
                    remaining:
                      type: [integer, "null"]
                      description: How many are left. Null for no limit.
                      examples: [19]
        examples: {typical: {$ref: ../../examples/getDashboard.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
