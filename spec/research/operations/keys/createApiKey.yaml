operationId: createApiKey
summary: Create a key
description: "`apiKey` is shown only here. A workspace holds 5 active keys on free, 20 on plus, and 50 on pro and team."
tags: [Keys]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/WorkspaceId.yaml}
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/NewApiKey.yaml}}}}
responses:
  "201":
    description: The key.
    content:
      application/json:
        schema: {$ref: ../../schemas/CreatedApiKey.yaml}
        examples: {typical: {$ref: ../../examples/createApiKey.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
