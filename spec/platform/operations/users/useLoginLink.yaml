operationId: useLoginLink
summary: Log in with a link
description: Trades the code of a login link for a login token. The code then stops working.
tags: [Users]
security: []
x-rate-limit: login
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/LoginCode.yaml}
responses:
  '200':
    description: A login token.
    content:
      application/json:
        schema: {$ref: ../../schemas/Session.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
