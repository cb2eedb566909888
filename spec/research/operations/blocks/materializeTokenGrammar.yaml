operationId: materializeTokenGrammar
summary: Turn a syntax tree into tokens
description: "Nothing is stored. A faulty tree gives 200 with `valid: false`. Save the tokens as a block next."
tags: [Blocks]
security: [{headerKey: [blocks_read]}, {bearerKey: [blocks_read]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/TreeCandidate.yaml}}}
responses:
  "200":
    description: The tokens, or the issues.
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
