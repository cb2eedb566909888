operationId: updateSignalMonitor
summary: Change a monitor
description: A monitor that resumes skips the bars that closed while it was paused.
tags: [Monitors]
security: [{headerKey: [signal_monitors_write]}, {bearerKey: [signal_monitors_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/MonitorId.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          status:
            type: string
            enum: [active, paused, archived]
            description: Only an `active` monitor reads bars. `archived` is final.
          triggerPolicy: {$ref: ../../schemas/TriggerPolicy.yaml}
          metadata:
            type: [object, "null"]
            description: Your own notes, up to 4,000 characters of JSON. Null clears them.
            additionalProperties: true
            examples: [{desk: swing}]
            maxProperties: 50
        examples: [{status: paused}]
responses:
  "200":
    description: The monitor.
    content:
      application/json:
        schema: {$ref: ../../schemas/Monitor.yaml}
        examples: {typical: {$ref: ../../examples/updateSignalMonitor.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
