operationId: createWebhookEndpoint
summary: Create a webhook endpoint
description: The signing secret is shown only here. Private addresses are refused unless the operator allows them.
tags: [Webhooks]
security: [{headerKey: [webhooks_write]}, {bearerKey: [webhooks_write]}]
x-mcp: {default: false}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [url]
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
          description: {type: string, maxLength: 500, description: Your own note on the endpoint., examples: [Alerts]}
        examples: [{url: https://hooks.example.com/signals}]
responses:
  "201":
    description: The endpoint.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [endpoint, secret]
          properties:
            endpoint: {$ref: ../../schemas/WebhookEndpoint.yaml, description: The new endpoint.}
            secret:
              type: string
              description: The key of the HMAC in `x-traseq-signature`. It cannot be read again.
              examples: [whsec_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF]
        examples: {typical: {$ref: ../../examples/createWebhookEndpoint.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
