operationId: createStrategy
summary: Create a strategy
description: The content becomes draft version 1. Errors in it give a 400 with `issues`.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp:
  name: create_strategy
  use: Use it once `validate_strategy` passes. Call `finalize_strategy_version` next.
x-max-body-bytes: 4194304
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/NewStrategy.yaml}}}}
responses:
  "201":
    description: The strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/createStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
