operationId: getSignalEvent
summary: Read a signal event
description: "`payload` is what webhooks receive."
tags: [Monitors]
security: [{headerKey: [signal_events_read]}, {bearerKey: [signal_events_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/EventId.yaml}
responses:
  "200":
    description: The event.
    content:
      application/json:
        schema: {$ref: ../../schemas/SignalEvent.yaml}
        examples: {typical: {$ref: ../../examples/getSignalEvent.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
