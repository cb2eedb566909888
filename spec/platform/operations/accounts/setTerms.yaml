operationId: setTerms
summary: Set an account's terms
description: Changes the terms that are given and keeps the rest. They also apply to orders that already rest.
tags: [Accounts]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/AccountApi.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/TermChanges.yaml}
responses:
  '200':
    description: The account, under its new terms.
    content:
      application/json:
        schema: {$ref: ../../schemas/Account.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
