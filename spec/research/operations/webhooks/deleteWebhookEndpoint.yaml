operationId: deleteWebhookEndpoint
summary: Archive a webhook endpoint
description: It gets no more deliveries, and cannot be restored.
tags: [Webhooks]
security: [{headerKey: [webhooks_write]}, {bearerKey: [webhooks_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/EndpointId.yaml}
responses:
  "200":
    description: The endpoint.
    content:
      application/json:
        schema: {$ref: ../../schemas/WebhookEndpoint.yaml}
        examples: {typical: {$ref: ../../examples/deleteWebhookEndpoint.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
