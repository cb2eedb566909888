type: object
description: The body of a webhook.
additionalProperties: false
required: [id, type, createdAt, monitor, strategy, condition, market, evaluation]
properties:
  id: {$ref: Id.yaml}
  type: {$ref: EventType.yaml}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  monitor:
    type: object
    additionalProperties: false
    required: [id, triggerPolicy]
    properties: {id: {$ref: Id.yaml}, triggerPolicy: {$ref: TriggerPolicy.yaml}}
  strategy:
    type: object
    additionalProperties: false
    required: [versionId, hash]
    properties:
      versionId: {$ref: Id.yaml}
      hash: {type: string, examples: [9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354]}
  condition:
    type: object
    additionalProperties: false
    required: [role]
    properties: {role: {$ref: ConditionRole.yaml}}
  market:
    type: object
    additionalProperties: false
    required: [symbol, timeframe, barOpenTs, barCloseTs, source]
    properties:
      symbol: {type: string, minLength: 1, maxLength: 30, examples: [BTCUSDT]}
      timeframe: {$ref: Timeframe.yaml}
      barOpenTs: {description: Epoch milliseconds., type: integer, examples: [1793610000000]}
      barCloseTs: {description: Epoch milliseconds., type: integer, examples: [1793613600000]}
      source: {$ref: Source.yaml}
  evaluation:
    type: object
    additionalProperties: false
    required: [mode]
    properties: {mode: {type: string, enum: [closed_bar]}}
  test: {description: True in a test delivery., type: boolean}
