type: object
additionalProperties: false
required: [id, email, role, joinedAt]
properties:
  id: {$ref: Id.yaml, description: Their user id.}
  email: {type: [string, "null"], description: Null for a user who has none., examples: [analyst@example.com]}
  role: {$ref: Role.yaml}
  joinedAt:
    type: string
    format: date-time
    description: When they joined, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
