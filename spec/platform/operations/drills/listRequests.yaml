operationId: listRequests
summary: List recent requests
description: The user's latest requests to any API, with the reason for each refusal. Bodies and headers are not kept.
tags: [Drills]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - {name: api, in: query, description: Only requests to this API., schema: {$ref: ../../schemas/ApiName.yaml}}
  - {name: failed, in: query, description: Only requests that were refused or failed., schema: {type: boolean}}
  - $ref: ../../parameters/Limit.yaml
responses:
  '200':
    description: The requests, newest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [requests]
          properties:
            requests: {type: array, items: {$ref: ../../schemas/LoggedRequest.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
