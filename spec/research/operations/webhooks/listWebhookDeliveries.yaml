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
              description: Newest first.
              items:
                type: object
                additionalProperties: false
                required: [id, eventId, status, attempts, responseStatus, error, nextAttemptAt]
                properties:
                  id: {$ref: ../../schemas/Id.yaml, description: "The delivery's id, sent as `x-traseq-delivery-id`."}
                  eventId: {$ref: ../../schemas/Id.yaml, description: The id of the event that it carries.}
                  status:
                    type: string
                    enum: [delivered, pending, failed]
                    description: "`pending` while tries remain."
                  attempts: {type: integer, description: How many tries have been made., examples: [1]}
                  responseStatus:
                    type: [integer, "null"]
                    description: The receiver's HTTP status on the latest try. Null if it did not answer.
                    examples: [200]
                  error:
                    type: [string, "null"]
                    description: Why the latest try failed. Otherwise null.
                    examples: [The receiver did not answer within 5000 ms.]
                  nextAttemptAt:
                    type: [string, "null"]
                    description: When it is next tried, by the server's clock. Null once it is delivered or failed.
                    format: date-time
                    examples: [2026-11-02T09:30:00.000Z]
            nextCursor:
              type: [string, "null"]
              description: Send it as `cursor` for the next page. Null on the last.
              examples: [WyJldmVudHMuMSIsNDJd]
        examples: {typical: {$ref: ../../examples/listWebhookDeliveries.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
