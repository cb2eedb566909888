operationId: createSignalMonitor
summary: Create a monitor
description: Starts with the next bar to close. A condition that reads the account is refused, since a monitor has none.
tags: [Monitors]
security: [{headerKey: [signal_monitors_write]}, {bearerKey: [signal_monitors_write]}]
x-mcp: {default: false}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [strategyVersionId, symbol, timeframe, conditionRole]
        properties:
          strategyVersionId: {$ref: ../../schemas/Id.yaml, description: The id of a ready version.}
          symbol:
            type: string
            minLength: 1
            maxLength: 30
            description: Any symbol that the market knows, with or without a slash.
            examples: [BTCUSDT]
          timeframe: {$ref: ../../schemas/Timeframe.yaml}
          conditionRole: {$ref: ../../schemas/ConditionRole.yaml}
          triggerPolicy: {$ref: ../../schemas/TriggerPolicy.yaml}
          metadata:
            type: object
            description: Your own notes, up to 4,000 characters of JSON.
            additionalProperties: true
            examples: [{desk: swing}]
            maxProperties: 50
        examples:
          - strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
            symbol: BTCUSDT
            timeframe: 4h
            conditionRole: entry_condition
responses:
  "201":
    description: The monitor.
    content:
      application/json:
        schema: {$ref: ../../schemas/Monitor.yaml}
        examples: {typical: {$ref: ../../examples/createSignalMonitor.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
