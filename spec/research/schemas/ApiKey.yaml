type: object
additionalProperties: false
required:
  - id
  - name
  - description
  - role
  - scopes
  - keyPrefix
  - expiresAt
  - createdAt
  - tokenPreview
  - status
  - lastUsedAt
  - revokedAt
  - createdBy
properties:
  id: {type: string, examples: [api_key_42]}
  name: {type: string, examples: [nightly-agent]}
  description: {type: [string, "null"], maxLength: 500, examples: [Runs the nightly sweep.]}
  role: {$ref: KeyRole.yaml}
  scopes: {type: array, items: {$ref: Scope.yaml}}
  keyPrefix: {type: string, examples: [trsq_live_7d2f90ab]}
  expiresAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  tokenPreview: {type: string, examples: [trsq_live_7d2f90ab_...]}
  status: {type: string, enum: [active, expired, revoked]}
  lastUsedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  revokedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  createdBy:
    type: object
    additionalProperties: false
    required: [id, email, name]
    properties:
      id: {$ref: Id.yaml}
      email: {type: [string, "null"], examples: [analyst@example.com]}
      name: {type: string, examples: [analyst]}
