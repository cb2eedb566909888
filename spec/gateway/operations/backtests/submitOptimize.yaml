operationId: submitOptimize
summary: Optimize in rounds
description: Each round's candidates come from the operator's language model if there is one, and otherwise from a
  search around the best so far. `method` says which.
tags: [Backtests]
security: [{agentToken: [B]}]
x-idempotency: true
x-mcp: {default: false}
parameters: [{$ref: ../../parameters/IdempotencyKey.yaml}]
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/ExperimentRequest.yaml}}}
responses:
  "200":
    description: The job that this Idempotency-Key made before.
    content:
      application/json:
        schema: {$ref: ../../schemas/Submission.yaml}
        examples: {typical: {$ref: ../../examples/submitOptimizeAgain.yaml}}
  "202":
    description: Queued.
    content:
      application/json:
        schema: {$ref: ../../schemas/Submission.yaml}
        examples: {typical: {$ref: ../../examples/submitOptimize.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
