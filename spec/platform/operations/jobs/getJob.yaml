operationId: getJob
summary: Get a job
description: A job's state and latest progress. Its result is read through the API that queued it.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/JobId.yaml
responses:
  '200':
    description: The job.
    content:
      application/json:
        schema: {$ref: ../../schemas/Job.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
