operationId: getSystemStrategy
summary: Read a template
description: With its graph and settings.
tags: [Templates]
security: [{headerKey: [system_strategies_read]}, {bearerKey: [system_strategies_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/TemplateKey.yaml}
responses:
  "200":
    description: The template.
    content:
      application/json:
        schema: {$ref: ../../schemas/Template.yaml}
        examples: {typical: {$ref: ../../examples/getSystemStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
