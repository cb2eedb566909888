operationId: submitTune
summary: Tune parameters
description: A grid or random search. It ranks on the first part of the range, and reports on the rest.
tags: [Backtests]
security: [{agentToken: [B]}]
x-idempotency: true
x-mcp:
  name: submit_structured_tune
  body: payload
  use: Use it once `submit_backtest` runs the script, and poll the `job_id` with `get_job`.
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
        examples: {typical: {$ref: ../../examples/submitTuneAgain.yaml}}
  "202":
    description: Queued.
    content:
      application/json:
        schema: {$ref: ../../schemas/Submission.yaml}
        examples: {typical: {$ref: ../../examples/submitTune.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
