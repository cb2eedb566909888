operationId: testWebhookEndpoint
summary: Send a test event
description: Sends one signed event at once, with no retries.
tags: [Webhooks]
security: [{headerKey: [webhooks_write]}, {bearerKey: [webhooks_write]}]
x-mcp: {default: false}
x-transaction: false
x-rate-limit: webhookTest
parameters:
  - {$ref: ../../parameters/EndpointId.yaml}
responses:
  "200":
    description: The outcome.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [ok, status, error, eventId, deliveryId]
          properties:
            ok: {type: boolean, description: Whether the receiver answered 2xx.}
            status: {description: The receiver's HTTP status., type: [integer, "null"], examples: [200]}
            error:
              type: [string, "null"]
              description: Why it failed. Otherwise null.
              examples: [The receiver did not answer within 5000 ms.]
            eventId:
              $ref: ../../schemas/Id.yaml
              description: What was sent as `x-traseq-event-id`. The event is not stored.
            deliveryId: {$ref: ../../schemas/Id.yaml, description: What was sent as `x-traseq-delivery-id`.}
        examples: {typical: {$ref: ../../examples/testWebhookEndpoint.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
