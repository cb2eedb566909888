operationId: updateWebhookEndpoint
summary: Change a webhook endpoint
description: A disabled endpoint gets no deliveries, retries included.
tags: [Webhooks]
security: [{headerKey: [webhooks_write]}, {bearerKey: [webhooks_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/EndpointId.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          url:
            type: string
            minLength: 1
            maxLength: 2000
            description: Where events are posted, by http or https.
            examples: [https://hooks.example.com/signals]
          eventTypes:
            type: array
            description: The events to send. There is only one type.
            items: {$ref: ../../schemas/EventType.yaml}
            minItems: 1
            maxItems: 10
          description:
            type: [string, "null"]
            maxLength: 500
            description: Your own note on the endpoint.
            examples: [Alerts]
          status:
            type: string
            enum: [active, disabled, archived]
            description: Only an `active` endpoint gets events. `archived` is final.
        examples: [{status: disabled}]
responses:
  "200":
    description: The endpoint.
    content:
      application/json:
        schema: {$ref: ../../schemas/WebhookEndpoint.yaml}
        examples: {typical: {$ref: ../../examples/updateWebhookEndpoint.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
