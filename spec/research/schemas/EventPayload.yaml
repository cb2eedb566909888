type: object
description: The body of a webhook.
additionalProperties: false
required: [id, type, createdAt, monitor, strategy, condition, market, evaluation]
properties:
  id: {$ref: Id.yaml, description: "The event's id, also sent as `x-traseq-event-id`."}
  type: {$ref: EventType.yaml}
  createdAt:
    type: string
    format: date-time
    description: When the event was made, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
  monitor:
    type: object
    description: The monitor that fired.
    additionalProperties: false
    required: [id, triggerPolicy]
    properties: {id: {$ref: Id.yaml, description: The monitor's id.}, triggerPolicy: {$ref: TriggerPolicy.yaml}}
  strategy:
    type: object
    description: What it watches.
    additionalProperties: false
    required: [versionId, hash]
    properties:
      versionId: {$ref: Id.yaml, description: The id of the strategy's version.}
      hash:
        type: string
        description: SHA-256 of that version's content.
        examples: [9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354]
  condition:
    type: object
    description: The condition that held.
    additionalProperties: false
    required: [role]
    properties: {role: {$ref: ConditionRole.yaml}}
  market:
    type: object
    description: The bar on which it held.
    additionalProperties: false
    required: [symbol, timeframe, barOpenTs, barCloseTs, source]
    properties:
      symbol: {type: string, minLength: 1, maxLength: 30, description: As the monitor names it., examples: [BTCUSDT]}
      timeframe: {$ref: Timeframe.yaml}
      barOpenTs: {description: Epoch milliseconds., type: integer, examples: [1793610000000]}
      barCloseTs: {description: Epoch milliseconds., type: integer, examples: [1793613600000]}
      source: {$ref: Source.yaml}
  evaluation:
    type: object
    description: How it was read.
    additionalProperties: false
    required: [mode]
    properties: {mode: {type: string, enum: [closed_bar], description: Only closed bars are read.}}
  test: {description: True in a test delivery., type: boolean}
