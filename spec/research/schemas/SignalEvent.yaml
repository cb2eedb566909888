type: object
additionalProperties: false
required:
  - id
  - type
  - monitorId
  - strategyVersionId
  - strategyHash
  - evaluationStatus
  - symbol
  - timeframe
  - conditionRole
  - triggerPolicy
  - barOpenTs
  - barCloseTs
  - payload
  - createdAt
properties:
  id: {$ref: Id.yaml, description: "The event's id, also sent as `x-traseq-event-id`."}
  type: {$ref: EventType.yaml}
  monitorId: {$ref: Id.yaml, description: The monitor's id.}
  strategyVersionId: {$ref: Id.yaml, description: "The id of the strategy's version, which is not its number."}
  strategyHash:
    type: string
    description: SHA-256 of that version's content.
    examples: [9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354]
  evaluationStatus: {type: string, enum: [evaluated], description: An event is made only for a bar that was read.}
  symbol: {type: string, minLength: 1, maxLength: 30, description: As the monitor names it., examples: [BTCUSDT]}
  timeframe: {$ref: Timeframe.yaml}
  conditionRole: {$ref: ConditionRole.yaml}
  triggerPolicy: {$ref: TriggerPolicy.yaml}
  barOpenTs: {description: Epoch milliseconds., type: integer, examples: [1793610000000]}
  barCloseTs: {description: Epoch milliseconds., type: integer, examples: [1793613600000]}
  payload: {$ref: EventPayload.yaml}
  createdAt:
    type: string
    format: date-time
    description: When the event was made, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
