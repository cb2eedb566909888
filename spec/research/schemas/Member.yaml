type: object
additionalProperties: false
required: [id, email, role, joinedAt]
properties:
  id: {$ref: Id.yaml}
  email: {type: [string, "null"], examples: [analyst@example.com]}
  role: {$ref: Role.yaml}
  joinedAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
