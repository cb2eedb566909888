operationId: finalizeStrategyVersion
summary: Finalise a version
description: With `version`, makes that draft ready, with the content given or else its own. Without, adds a ready
  version. Warnings never block. Content that is finalised already gets a 409.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp:
  name: finalize_strategy_version
  use: Give the reply's `id` to `run_backtest` next.
x-max-body-bytes: 4194304
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/Finalization.yaml}}}}
responses:
  "200":
    description: The version.
    content:
      application/json:
        schema: {$ref: ../../schemas/Version.yaml}
        examples: {typical: {$ref: ../../examples/finalizeStrategyVersion.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
