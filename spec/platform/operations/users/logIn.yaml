operationId: logIn
summary: Log in
description: Trades an email and a password for a login token, which every API's key-management routes accept.
tags: [Users]
security: []
x-rate-limit: login
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/Login.yaml}
responses:
  '200':
    description: A login token.
    content:
      application/json:
        schema: {$ref: ../../schemas/Session.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
