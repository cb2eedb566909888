operationId: listSystemStrategies
summary: List templates
description: Each comes with its graph.
tags: [Templates]
security: [{headerKey: [system_strategies_read]}, {bearerKey: [system_strategies_read]}]
x-mcp: {default: false}
parameters:
  - {name: category, in: query, description: Only this category., schema: {type: string, maxLength: 64}}
  - {$ref: ../../parameters/Search.yaml}
  - name: tags
    in: query
    description: Comma-separated. A template must have one of them.
    schema: {type: string, maxLength: 200}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of templates.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination]
          properties:
            data: {type: array, description: The templates that match., items: {$ref: ../../schemas/Template.yaml}}
            pagination: {$ref: ../../schemas/Pagination.yaml}
        examples: {typical: {$ref: ../../examples/listSystemStrategies.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
