operationId: getMe
summary: Get the caller
description: Gives the user id and the wallet ids that the other routes take.
tags: [Users]
security: [{apiKey: []}]
x-rate-limit: me
x-mcp:
  use: Start here. With no key, call `prepare_signup_message` first.
responses:
  '200':
    description: The user and both wallets.
    content:
      application/json:
        schema: {$ref: ../../schemas/Profile.yaml}
        examples: {typical: {$ref: ../../examples/getMe.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
