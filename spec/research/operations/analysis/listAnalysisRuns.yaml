operationId: listAnalysisRuns
summary: List analysis runs
description: Newest first.
tags: [Analysis]
security: [{headerKey: [analysis_runs_read]}, {bearerKey: [analysis_runs_read]}]
x-mcp: {default: false}
parameters:
  - name: status
    in: query
    description: Only this status.
    schema: {type: string, enum: [all, queued, running, succeeded, partial_failed, failed, cancelled], default: all}
  - name: sourceBacktestId
    in: query
    description: Only this backtest's.
    schema: {type: string, maxLength: 64}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of runs.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination]
          properties:
            data: {type: array, items: {$ref: ../../schemas/AnalysisRun.yaml}, description: The page.}
            pagination: {$ref: ../../schemas/Pagination.yaml}
        examples: {typical: {$ref: ../../examples/listAnalysisRuns.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
