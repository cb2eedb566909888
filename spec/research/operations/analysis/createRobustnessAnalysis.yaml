operationId: createRobustnessAnalysis
summary: Queue a robustness run
description: >-
  Runs a finished backtest again with higher costs, late orders, each half of its range, and other indicator
  lengths. Use it before trusting a good result, then poll the run until it ends.
tags: [Analysis]
security: [{headerKey: [analysis_runs_write]}, {bearerKey: [analysis_runs_write]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/RobustnessRequest.yaml}}}
responses:
  "201":
    description: The run.
    content:
      application/json:
        schema: {$ref: ../../schemas/AnalysisRun.yaml}
        examples: {typical: {$ref: ../../examples/createRobustnessAnalysis.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
