operationId: deleteBlock
summary: Delete a block
description: A preset cannot be deleted. Strategies built from the block stay as they are.
tags: [Blocks]
security: [{headerKey: [blocks_write]}, {bearerKey: [blocks_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BlockId.yaml}
responses:
  "200":
    description: It is gone.
    content: {application/json: {schema: {$ref: ../../schemas/Success.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
