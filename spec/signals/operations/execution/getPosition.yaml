operationId: getPosition
summary: Read a position
description: Open or closed.
tags: [Execution]
security: [{key: []}, {login: []}]
parameters:
  - name: position_id
    in: path
    required: true
    description: The position's id.
    schema: {type: string, maxLength: 100, examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4]}
responses:
  "200":
    description: The position.
    content:
      application/json:
        schema: {$ref: ../../schemas/Position.yaml}
        examples: {typical: {$ref: ../../examples/getPosition.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
