operationId: validateBlock
summary: Check a block
description: "Nothing is stored. Faulty tokens give 200 with `valid: false`; mend them and check again."
tags: [Blocks]
security: [{headerKey: [blocks_read]}, {bearerKey: [blocks_read]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/TokenBlock.yaml}}}
responses:
  "200":
    description: The verdict.
    content:
      application/json:
        schema: {$ref: ../../schemas/TokenResult.yaml}
        examples: {typical: {$ref: ../../examples/validateBlock.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
