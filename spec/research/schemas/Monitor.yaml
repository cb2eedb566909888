type: object
additionalProperties: false
required:
  - id
  - status
  - strategyVersionId
  - symbol
  - timeframe
  - source
  - conditionRole
  - triggerPolicy
  - evaluationMode
  - metadata
  - state
  - createdAt
properties:
  id: {$ref: Id.yaml}
  status: {type: string, enum: [active, paused, archived]}
  strategyVersionId: {$ref: Id.yaml}
  symbol: {type: string, minLength: 1, maxLength: 30, examples: [BTCUSDT]}
  timeframe: {$ref: Timeframe.yaml}
  source: {$ref: Source.yaml}
  conditionRole: {$ref: ConditionRole.yaml}
  triggerPolicy: {$ref: TriggerPolicy.yaml}
  evaluationMode: {type: string, enum: [closed_bar]}
  metadata:
    type: object
    description: Your own notes, up to 4,000 characters of JSON.
    additionalProperties: true
    examples: [{desk: swing}]
    maxProperties: 50
  state:
    type: object
    additionalProperties: false
    required: [lastBarOpenTs, lastConditionValue, error]
    properties:
      lastBarOpenTs: {description: Epoch milliseconds., type: [integer, "null"], examples: [1793610000000]}
      lastConditionValue: {type: boolean}
      error: {type: [string, "null"], examples: [The market has no symbol "ACME".]}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
