operationId: deployArenaStrategy
summary: Deploy a strategy
description: >-
  Moves 1 SOL from the trading wallet to a new custody wallet, which the auto-trader runs on a snapshot of the
  strategy. The strategy must be public and the caller's own.
tags: [Arena]
security: [{apiKey: []}]
x-rate-limit: arenaWrite
x-mcp:
  use: Follow it with `get_arena_leaderboard`, and end it with `withdraw_arena_strategy`.
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/ArenaRequest.yaml}
responses:
  '200':
    description: The deployment.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Deployment.yaml}
        examples: {typical: {$ref: ../../examples/deployArenaStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
