operationId: listUsers
summary: List users
description: In order of id, a page at a time.
tags: [Users]
security: [{adminToken: []}]
parameters:
  - {name: email, in: query, description: 'Only this address, in any case.', schema: {type: string, maxLength: 254}}
  - {name: cursor, in: query, description: The previous page's `next_cursor`., schema: {type: string, maxLength: 200}}
  - $ref: ../../parameters/Limit.yaml
responses:
  '200':
    description: A page of users.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [users, next_cursor]
          properties:
            users: {type: array, description: In order of id., items: {$ref: ../../schemas/User.yaml}}
            next_cursor:
              type: [string, 'null']
              description: Send it as `cursor` for the next page. Null on the last.
              examples: [null]
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
