type: object
additionalProperties: false
required: [id, name, description, status, trashedAt, primaryVersionId, createdAt, updatedAt, versions]
properties:
  id: {$ref: Id.yaml}
  name: {type: string, examples: [RSI recovery]}
  description: {type: [string, "null"], maxLength: 1000, examples: [Buys when the RSI climbs back above 30.]}
  status: {type: string, enum: [active, trashed]}
  trashedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  primaryVersionId: {type: [string, "null"], examples: [6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301]}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  updatedAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  versions: {description: Newest first., type: array, items: {$ref: Version.yaml}}
