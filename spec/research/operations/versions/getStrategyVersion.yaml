operationId: getStrategyVersion
summary: Read a version
description: With its content.
tags: [Strategies]
security: [{headerKey: [strategies_read]}, {bearerKey: [strategies_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
  - {$ref: ../../parameters/Version.yaml}
responses:
  "200":
    description: The version.
    content:
      application/json:
        schema: {$ref: ../../schemas/Version.yaml}
        examples: {typical: {$ref: ../../examples/getStrategyVersion.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
