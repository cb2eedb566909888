operationId: compileBlock
summary: Compile a block to graph nodes
description: >-
  Nothing is stored. Put the fragment's nodes in a signal graph, where its hints say, then validate the strategy.
tags: [Blocks]
security: [{headerKey: [blocks_read]}, {bearerKey: [blocks_read]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/TokenBlock.yaml}}}
responses:
  "200":
    description: The fragment, or the issues.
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
