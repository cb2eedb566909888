operationId: getAnalysisRun
summary: Read an analysis run
description: Poll it until its status is neither `queued` nor `running`.
tags: [Analysis]
security: [{headerKey: [analysis_runs_read]}, {bearerKey: [analysis_runs_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/AnalysisRunId.yaml}
responses:
  "200":
    description: The run.
    content:
      application/json:
        schema: {$ref: ../../schemas/AnalysisRun.yaml}
        examples: {typical: {$ref: ../../examples/getAnalysisRun.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
