operationId: logIn
summary: Log in
description: Trades an email and a password for a token that lasts 24 hours.
tags: [Auth]
security: []
x-rate-limit: login
x-transaction: false
x-mcp: false
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/Login.yaml}}}
responses:
  "200":
    description: A login token.
    content: {application/json: {schema: {$ref: ../../schemas/Session.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
