operationId: submitPipeline
summary: Compare variants
description: Detects the regime, then ranks the baseline, your variants and a small search.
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
        examples: {typical: {$ref: ../../examples/submitPipelineAgain.yaml}}
  "202":
    description: Queued.
    content:
      application/json:
        schema: {$ref: ../../schemas/Submission.yaml}
        examples: {typical: {$ref: ../../examples/submitPipeline.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
