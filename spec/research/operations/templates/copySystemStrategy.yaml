operationId: copySystemStrategy
summary: Copy a template
description: Makes a strategy whose draft version 1 is the template.
tags: [Templates]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/TemplateKey.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          name:
            type: string
            minLength: 1
            maxLength: 100
            description: The new strategy's name. Default the template's.
            examples: [My cross]
            pattern: \S
          description:
            type: string
            maxLength: 1000
            description: Default the template's.
            examples: [Buys when the RSI climbs back above 30.]
        examples: [{name: My cross}]
responses:
  "201":
    description: The new strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/copySystemStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
