type: object
additionalProperties: false
required: [id, url, eventTypes, description, status, createdAt, updatedAt]
properties:
  id: {$ref: Id.yaml}
  url: {type: string, minLength: 1, maxLength: 2000, examples: [https://hooks.example.com/signals]}
  eventTypes: {type: array, items: {$ref: EventType.yaml}}
  description: {type: [string, "null"], maxLength: 500, examples: [Alerts]}
  status: {type: string, enum: [active, disabled, archived]}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  updatedAt:
    description: When it was last changed.
    type: string
    format: date-time
    examples: [2026-11-02T09:30:00.000Z]
