operationId: getSignalMonitor
summary: Read a monitor
description: With the last bar that it read.
tags: [Monitors]
security: [{headerKey: [signal_monitors_read]}, {bearerKey: [signal_monitors_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/MonitorId.yaml}
responses:
  "200":
    description: The monitor.
    content:
      application/json:
        schema: {$ref: ../../schemas/Monitor.yaml}
        examples: {typical: {$ref: ../../examples/getSignalMonitor.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
