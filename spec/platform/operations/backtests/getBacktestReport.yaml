operationId: getBacktestReport
summary: Get a backtest's report
description: Its figures, its equity beside buying and holding, its months and its last trades.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: jobId
    in: path
    required: true
    description: The `id` from the list of backtests.
    schema: {$ref: ../../schemas/Id.yaml}
    example: 5e8d1c47-3b9a-4f62-a7c0-91d2e6b4f835
responses:
  '200':
    description: The report.
    content:
      application/json:
        schema: {$ref: ../../schemas/BacktestReport.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
