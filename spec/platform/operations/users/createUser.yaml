operationId: createUser
summary: Create a user
description: |
  The user is ready to trade: one key for each API, a journal account "Main", an approved predictions account with
  100 mock USDC, and empty autotrade wallets. The keys are shown only here.
tags: [Users]
security: [{adminToken: []}]
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewUser.yaml}
responses:
  '201':
    description: The user's credentials.
    content:
      application/json:
        schema: {$ref: ../../schemas/CreatedUser.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
