operationId: updateStrategyVersion
summary: Change a draft's content
description: Send the graph, the settings or both; what is left out stays. A finalised version is locked.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp: {default: false}
x-max-body-bytes: 4194304
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
  - {$ref: ../../parameters/Version.yaml}
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/VersionChanges.yaml}}}}
responses:
  "200":
    description: The version.
    content:
      application/json:
        schema: {$ref: ../../schemas/Version.yaml}
        examples: {typical: {$ref: ../../examples/updateStrategyVersion.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
