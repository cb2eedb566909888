operationId: getBlock
summary: Read a block
description: Compile its tokens to use it in a strategy.
tags: [Blocks]
security: [{headerKey: [blocks_read]}, {bearerKey: [blocks_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BlockId.yaml}
responses:
  "200":
    description: The block.
    content:
      application/json:
        schema: {$ref: ../../schemas/Block.yaml}
        examples: {typical: {$ref: ../../examples/getBlock.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
