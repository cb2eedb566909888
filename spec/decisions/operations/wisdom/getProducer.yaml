operationId: getProducer
summary: Read a producer's record
description: The present reputation of one agent.
tags: [Wisdom]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-mcp:
  use: Use it before you rely on one agent's records.
parameters:
  - name: agent_id
    in: path
    required: true
    description: The agent's id.
    schema:
      type: string
      pattern: ^[a-zA-Z0-9][a-zA-Z0-9._-]{2,63}$
      examples: [pullback-scout]
responses:
  "200":
    description: The reputation.
    content:
      application/json:
        schema: {$ref: ../../schemas/Producer.yaml}
        examples: {typical: {$ref: ../../examples/getProducer.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
