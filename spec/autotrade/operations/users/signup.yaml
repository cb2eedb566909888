operationId: signup
summary: Sign up with a wallet
description: >-
  Takes the ed25519 signature of the message's UTF-8 bytes, in base58, and makes a user with two wallets and a key.
tags: [Users]
security: []
x-rate-limit: signup
x-transaction: false
x-mcp:
  use: Call `get_me` next.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/Registration.yaml}
responses:
  '200':
    description: The new user.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Registered.yaml}
        examples: {typical: {$ref: ../../examples/signup.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/SignupClosed.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
