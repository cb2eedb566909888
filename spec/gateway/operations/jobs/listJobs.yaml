operationId: listJobs
summary: List jobs
description: Newest first.
tags: [Jobs]
security: [{agentToken: [R]}]
x-mcp:
  name: list_jobs
  use: Use it to find a `job_id` for `get_job`.
parameters:
  - name: kind
    in: query
    description: Only this kind.
    schema: {$ref: ../../schemas/JobKind.yaml}
  - name: limit
    in: query
    description: How many. A value out of range is clamped.
    schema: {type: integer, minimum: 1, maximum: 200, default: 50}
responses:
  "200":
    description: The jobs.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data:
              type: array
              description: The jobs, without their requests and results.
              items: {$ref: ../../schemas/JobSummary.yaml}
        examples: {typical: {$ref: ../../examples/listJobs.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
