operationId: cancelJob
summary: Cancel a job
description: Stops a queued or running job. One that has ended gives 409.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/JobId.yaml
responses:
  '200':
    description: The cancelled job.
    content:
      application/json:
        schema: {$ref: ../../schemas/Job.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
