operationId: updateBlock
summary: Change a block
description: A preset cannot change. Strategies built from the block stay as they are.
tags: [Blocks]
security: [{headerKey: [blocks_write]}, {bearerKey: [blocks_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BlockId.yaml}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/BlockChanges.yaml}}}
responses:
  "200":
    description: The block.
    content:
      application/json:
        schema: {$ref: ../../schemas/Block.yaml}
        examples: {typical: {$ref: ../../examples/updateBlock.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
