operationId: purgeStrategy
summary: Purge a strategy
description: Deletes a trashed strategy for good, with its versions, backtests, monitors and events.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/Confirmation.yaml}}}}
responses:
  "200": {description: It is gone., content: {application/json: {schema: {$ref: ../../schemas/Success.yaml}}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
