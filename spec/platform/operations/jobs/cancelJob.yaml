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
        example:
          id: 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
          kind: research.backtest
          status: cancelled
          progress: {phase: simulating}
          error: The job was cancelled.
          created_at: "2026-03-02T14:30:00.000Z"
          started_at: "2026-03-02T14:30:00.040Z"
          finished_at: "2026-03-02T14:30:02.000Z"
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
