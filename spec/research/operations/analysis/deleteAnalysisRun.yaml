operationId: deleteAnalysisRun
summary: Delete an analysis run
description: Stops it if it is running. Its credits stay spent.
tags: [Analysis]
security: [{headerKey: [analysis_runs_write]}, {bearerKey: [analysis_runs_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/AnalysisRunId.yaml}
responses:
  "200":
    description: It is gone.
    content: {application/json: {schema: {$ref: ../../schemas/Success.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
