operationId: listStrategies
summary: List strategies
description: Newest first.
tags: [Strategies]
security: [{apiKey: []}]
x-rate-limit: strategyRead
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: scope
    in: query
    description: >-
      `all` is the caller's own and everyone's public ones.
    schema: {type: string, enum: [all, owned, public], default: all}
  - name: q
    in: query
    description: Text to find in the name or description, in any case.
    schema: {type: string, maxLength: 200}
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of strategies.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data: {type: array, description: Newest first., items: {$ref: ../../schemas/Strategy.yaml}}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/listStrategies.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
