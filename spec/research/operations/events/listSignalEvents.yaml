operationId: listSignalEvents
summary: List signal events
description: Oldest first. `nextCursor` is null only on an empty page, so keep the last one to poll for what is new.
tags: [Monitors]
security: [{headerKey: [signal_events_read]}, {bearerKey: [signal_events_read]}]
x-mcp: {default: false}
parameters:
  - {name: monitorId, in: query, description: Only this monitor's., schema: {type: string, maxLength: 64}}
  - {$ref: ../../parameters/Cursor.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of events.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, nextCursor]
          properties:
            data: {type: array, description: Oldest first., items: {$ref: ../../schemas/SignalEvent.yaml}}
            nextCursor:
              type: [string, "null"]
              description: Send it as `cursor` for later events. Null only on an empty page.
              examples: [WyJldmVudHMuMSIsNDJd]
        examples: {typical: {$ref: ../../examples/listSignalEvents.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
