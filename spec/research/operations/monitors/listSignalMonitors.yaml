operationId: listSignalMonitors
summary: List monitors
description: Newest first.
tags: [Monitors]
security: [{headerKey: [signal_monitors_read]}, {bearerKey: [signal_monitors_read]}]
x-mcp: {default: false}
parameters:
  - name: status
    in: query
    description: "Only this status. Default: all but archived."
    schema: {type: string, enum: [active, paused, archived]}
  - name: strategyVersionId
    in: query
    description: Only this version's.
    schema: {type: string, maxLength: 64}
  - name: symbol
    in: query
    description: Only this symbol, as the monitor spells it.
    schema: {type: string, maxLength: 64}
  - name: timeframe
    in: query
    description: Only this timeframe.
    schema: {type: string, enum: [1m, 5m, 15m, 30m, 1h, 4h, 1d, 1w]}
  - {$ref: ../../parameters/Cursor.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of monitors.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, nextCursor]
          properties:
            data:
              type: array
              description: Newest first. Archived ones come only when `status` asks for them.
              items: {$ref: ../../schemas/Monitor.yaml}
            nextCursor:
              type: [string, "null"]
              description: Send it as `cursor` for the next page. Null on the last.
              examples: [WyJldmVudHMuMSIsNDJd]
        examples: {typical: {$ref: ../../examples/listSignalMonitors.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
