operationId: getTokenGrammar
summary: Read the token grammar
description: Every type of token, with its parameters. Read it before writing tokens.
tags: [Blocks]
security: [{headerKey: [workspace_read]}, {bearerKey: [workspace_read]}]
x-mcp: {default: false}
responses:
  "200":
    description: The grammar.
    content:
      application/json:
        schema: {$ref: ../../schemas/TokenGrammar.yaml}
        examples: {typical: {$ref: ../../examples/getTokenGrammar.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
