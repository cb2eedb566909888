type: object
additionalProperties: false
required: [id, name, slug, role, tier, createdAt]
properties:
  id: {$ref: Id.yaml, description: The workspace's id.}
  name: {type: string, description: What its members call the workspace., examples: [Personal]}
  slug: {type: string, description: "Its name in lower case, then the start of its id.", examples: [personal-6f1c2a9e]}
  role: {$ref: Role.yaml, description: Your own role in it.}
  tier: {$ref: Tier.yaml}
  createdAt:
    type: string
    format: date-time
    description: When it was made, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
