operationId: createBlock
summary: Save a block
description: Tokens with errors get 400, with the issues.
tags: [Blocks]
security: [{headerKey: [blocks_write]}, {bearerKey: [blocks_write]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/NewBlock.yaml}}}
responses:
  "201":
    description: The block.
    content:
      application/json:
        schema: {$ref: ../../schemas/Block.yaml}
        examples: {typical: {$ref: ../../examples/getBlock.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
