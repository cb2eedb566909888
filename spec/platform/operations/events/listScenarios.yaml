operationId: listScenarios
summary: List scenarios
description: The named sets of market events that can be staged in one call.
tags: [Events]
security: [{adminToken: []}]
responses:
  '200':
    description: The scenarios.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [scenarios]
          properties:
            scenarios: {type: array, description: All of them., items: {$ref: ../../schemas/Scenario.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
