operationId: listWebhookEndpoints
summary: List webhook endpoints
description: All but the archived.
tags: [Webhooks]
security: [{headerKey: [webhooks_read]}, {bearerKey: [webhooks_read]}]
x-mcp: {default: false}
responses:
  "200":
    description: The endpoints.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {type: array, description: Oldest first., items: {$ref: ../../schemas/WebhookEndpoint.yaml}}
        examples: {typical: {$ref: ../../examples/listWebhookEndpoints.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
