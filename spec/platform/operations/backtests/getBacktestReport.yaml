operationId: getBacktestReport
summary: Get a backtest's report
description: Its figures, its equity beside buying and holding, its months and its last trades.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/JobId.yaml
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
