operationId: deleteSignalMonitor
summary: Archive a monitor
description: It stops, and its events stay.
tags: [Monitors]
security: [{headerKey: [signal_monitors_write]}, {bearerKey: [signal_monitors_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/MonitorId.yaml}
responses:
  "200":
    description: The monitor.
    content:
      application/json:
        schema: {$ref: ../../schemas/Monitor.yaml}
        examples: {typical: {$ref: ../../examples/deleteSignalMonitor.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
