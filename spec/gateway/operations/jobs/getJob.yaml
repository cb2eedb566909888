operationId: getJob
summary: Get a job
description: Once `status` is `succeeded`, `result` holds the outcome.
tags: [Jobs]
security: [{agentToken: [R]}]
x-mcp:
  name: get_job
  brief: true
  use: Poll it after `submit_backtest` or `submit_structured_tune`.
parameters: [{$ref: ../../parameters/JobId.yaml}]
responses:
  "200":
    description: The job.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data: {$ref: ../../schemas/Job.yaml, description: "The job, with its result if it has one."}
        examples: {typical: {$ref: ../../examples/getJob.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
