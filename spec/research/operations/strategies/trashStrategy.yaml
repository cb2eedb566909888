operationId: trashStrategy
summary: Move a strategy to the trash
description: Its monitors pause. It can be restored.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/Confirmation.yaml}}}}
responses:
  "200":
    description: The strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/trashStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
