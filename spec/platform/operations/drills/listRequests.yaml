operationId: listRequests
summary: List recent requests
description: >-
  The user's latest requests to any API, with the reason for each refusal. Headers are never kept, and
  queries and bodies only on a simulated clock.
tags: [Drills]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - {name: api, in: query, description: Only requests to this API., schema: {$ref: ../../../../generated/ApiName.json}}
  - {name: failed, in: query, description: Only requests that were refused or failed., schema: {type: boolean}}
  - {name: operation_id, in: query, description: Only calls of this operation., schema: {type: string, maxLength: 100}}
  - name: method
    in: query
    description: Only requests with this method.
    schema: {type: string, enum: [GET, POST, PUT, PATCH, DELETE]}
  - name: status
    in: query
    description: Only requests that got this HTTP status.
    schema: {type: integer, minimum: 100, maximum: 599}
  - {name: since, in: query, description: Only requests at or after this time on the server's clock., schema: {type: string, format: date-time}}
  - $ref: ../../parameters/Limit.yaml
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: The requests, newest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [requests, next_cursor]
          properties:
            requests: {type: array, description: Newest first., items: {$ref: ../../schemas/LoggedRequest.yaml}}
            next_cursor: {type: [string, 'null'], description: Null on the last page., examples: [null]}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
