operationId: checkDecision
summary: Check a decision
description: Interim figures or the final outcome of one of your own records. An interim check counts against the daily quota.
tags: [Decisions]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-transaction: true
x-mcp:
  use: Use it after `submit_decision`, at the latest on the `outcome_eval_date`.
parameters:
  - name: record_id
    in: path
    required: true
    description: The record's id.
    schema: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
responses:
  "200":
    description: Where the call stands.
    content:
      application/json:
        schema: {$ref: ../../schemas/Check.yaml}
        examples:
          typical: {$ref: ../../examples/checkDecision.yaml}
          inProgress: {$ref: ../../examples/checkDecisionInProgress.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
