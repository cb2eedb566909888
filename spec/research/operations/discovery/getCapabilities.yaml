operationId: getCapabilities
summary: Read what a strategy may use
description: Lists indicators, node kinds, operators, instruments, limits and issue codes, from the tables that the
  validator and the engine run on.
tags: [Discovery]
security: [{headerKey: []}, {bearerKey: []}]
x-mcp:
  name: get_capabilities
  use: Read it before writing a strategy, then check yours with `validate_strategy`.
responses:
  "200":
    description: The capabilities.
    content:
      application/json:
        schema: {$ref: ../../schemas/Capabilities.yaml}
        examples: {typical: {$ref: ../../examples/getCapabilities.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
