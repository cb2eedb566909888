type: object
additionalProperties: false
required: [id, url, eventTypes, description, status, createdAt, updatedAt]
properties:
  id: {$ref: Id.yaml, description: The endpoint's id.}
  url:
    type: string
    minLength: 1
    maxLength: 2000
    description: Where events are posted, by http or https.
    examples: [https://hooks.example.com/signals]
  eventTypes: {type: array, description: The events to send. There is only one type., items: {$ref: EventType.yaml}}
  description: {type: [string, "null"], maxLength: 500, description: Your own note on the endpoint., examples: [Alerts]}
  status:
    type: string
    enum: [active, disabled, archived]
    description: Only an `active` endpoint gets events. `archived` is final.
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
