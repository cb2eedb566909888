type: object
additionalProperties: false
required: [id, name, slug, role, tier, createdAt]
properties:
  id: {$ref: Id.yaml}
  name: {type: string, examples: [Personal]}
  slug: {type: string, examples: [personal-6f1c2a9e]}
  role: {$ref: Role.yaml}
  tier: {$ref: Tier.yaml}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
