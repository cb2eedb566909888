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
  - strategyVersion
  - createdAt
  - updatedAt
properties:
  id: {$ref: Id.yaml, description: The monitor's id.}
  status:
    type: string
    enum: [active, paused, archived]
    description: Only an `active` monitor reads bars. `archived` is final.
  strategyVersionId: {$ref: Id.yaml, description: "The id of the strategy's version, which is not its number."}
  symbol: {type: string, minLength: 1, maxLength: 30, description: As it was sent., examples: [BTCUSDT]}
  timeframe: {$ref: Timeframe.yaml}
  source: {$ref: Source.yaml}
  conditionRole: {$ref: ConditionRole.yaml}
  triggerPolicy: {$ref: TriggerPolicy.yaml}
  evaluationMode: {type: string, enum: [closed_bar], description: Only closed bars are read.}
  metadata:
    type: object
    description: Your own notes, up to 4,000 characters of JSON.
    additionalProperties: true
    examples: [{desk: swing}]
    maxProperties: 50
  state:
    type: object
    description: What it last read.
    additionalProperties: false
    required: [lastBarOpenTs, lastEvaluatedBarTs, lastConditionValue, lastEventId, lastSkipReason, error, updatedAt]
    properties:
      lastBarOpenTs: {description: Epoch milliseconds., type: [integer, "null"], examples: [1793610000000]}
      lastConditionValue: {type: boolean, description: Whether the condition held on that bar.}
      lastEvaluatedBarTs:
        description: The same as `lastBarOpenTs`, in epoch milliseconds.
        type: [integer, "null"]
        examples: [1793610000000]
      lastEventId:
        description: The monitor's latest event.
        type: [string, "null"]
        examples: [6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301]
      lastSkipReason:
        description: The same as `error`.
        type: [string, "null"]
        examples: [The market has no symbol ACME.]
      updatedAt:
        description: The close of the last bar read, or else when the monitor was created.
        type: string
        format: date-time
        examples: [2026-11-02T09:30:00.000Z]
      error:
        type: [string, "null"]
        description: Why it cannot read the market at present. Otherwise null.
        examples: [The market has no symbol "ACME".]
  createdAt:
    type: string
    format: date-time
    description: When it was made, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
  updatedAt:
    description: When it was last changed.
    type: string
    format: date-time
    examples: [2026-11-02T09:30:00.000Z]
  strategyVersion:
    type: object
    description: The version that it watches.
    additionalProperties: false
    required: [id, version, contentHash, strategy]
    properties:
      id: {$ref: Id.yaml, description: The same as `strategyVersionId`.}
      version: {type: integer, examples: [1], description: "The version number, counted from 1."}
      contentHash: {type: string, examples: [9c1185a5c5e9fc54], description: The same as its `strategyHash`.}
      strategy:
        type: object
        description: The strategy that it belongs to.
        additionalProperties: false
        required: [id, name]
        properties:
          id: {$ref: Id.yaml, description: The strategy's id.}
          name: {type: string, examples: [RSI recovery], description: Its name today.}
