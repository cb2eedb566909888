operationId: validateTokenGrammar
summary: Check tokens or a syntax tree
description: "Nothing is stored. A faulty input gives 200 with `valid: false`."
tags: [Blocks]
security: [{headerKey: [blocks_read]}, {bearerKey: [blocks_read]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/GrammarCandidate.yaml}}}
responses:
  "200":
    description: The verdict.
    content:
      application/json:
        schema: {$ref: ../../schemas/TokenResult.yaml}
        examples: {typical: {$ref: ../../examples/materializeTokenGrammar.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
