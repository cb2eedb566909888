operationId: listWebhookDeliveries
summary: List an endpoint's deliveries
description: Newest first, each with the outcome of its latest try.
tags: [Webhooks]
security: [{headerKey: [webhooks_read]}, {bearerKey: [webhooks_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/EndpointId.yaml}
  - {$ref: ../../parameters/Cursor.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of deliveries.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, nextCursor]
          properties:
            data:
              type: array
              items:
                type: object
                additionalProperties: false
                required: [id, eventId, status, attempts, responseStatus, error, nextAttemptAt]
                properties:
                  id: {$ref: ../../schemas/Id.yaml}
                  eventId: {$ref: ../../schemas/Id.yaml}
                  status: {type: string, enum: [delivered, pending, failed]}
                  attempts: {type: integer, examples: [1]}
                  responseStatus: {type: [integer, "null"], examples: [200]}
                  error: {type: [string, "null"], examples: [The receiver did not answer within 5000 ms.]}
                  nextAttemptAt:
                    type: [string, "null"]
                    format: date-time
                    examples: [2026-11-02T09:30:00.000Z]
            nextCursor: {type: [string, "null"], examples: [WyJldmVudHMuMSIsNDJd]}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
