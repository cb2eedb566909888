operationId: createKey
summary: Create a key
description: The key has its vendor's format and counts toward that vendor's limit of active keys.
tags: [Keys]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewKey.yaml}
responses:
  '201':
    description: The key. `token` is shown only here.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [key, token]
          properties:
            key: {$ref: ../../schemas/Key.yaml, description: The key as lists show it.}
            token:
              type: string
              description: The secret. It cannot be read again.
              examples: [tvty_4fQ9xKd2EXAMPLEb7Lm1Rz8Wc3Hn6Ty0Vp5Js2Ga]
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
