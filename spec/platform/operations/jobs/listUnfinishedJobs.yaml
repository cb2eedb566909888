operationId: listUnfinishedJobs
summary: List unfinished jobs
description: The user's queued and running jobs in every API, the oldest 500.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: The jobs.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [jobs]
          properties:
            jobs: {type: array, description: Oldest first., items: {$ref: ../../schemas/Job.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
