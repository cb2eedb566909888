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
  id: {type: string, description: "The key's id, by which to revoke it.", examples: [api_key_42]}
  name: {type: string, description: What lists call the key., examples: [nightly-agent]}
  description:
    type: [string, "null"]
    maxLength: 500
    description: Your own note on what it is for.
    examples: [Runs the nightly sweep.]
  role: {$ref: KeyRole.yaml}
  scopes: {type: array, description: What the key may do., items: {$ref: Scope.yaml}}
  keyPrefix:
    type: string
    description: The key's first characters, by which to recognise it.
    examples: [trsq_live_7d2f90ab]
  expiresAt:
    type: [string, "null"]
    format: date-time
    description: When the key stops working, by the server's clock. Null for never.
    examples: [2026-11-02T09:30:00.000Z]
  createdAt:
    type: string
    format: date-time
    description: When it was made, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
  tokenPreview:
    type: string
    description: "`keyPrefix`, with dots for the secret part."
    examples: [trsq_live_7d2f90ab_...]
  status: {type: string, enum: [active, expired, revoked], description: Only an `active` key works.}
  lastUsedAt:
    type: [string, "null"]
    format: date-time
    description: When it last made a call. Null if it never has.
    examples: [2026-11-02T09:30:00.000Z]
  revokedAt:
    type: [string, "null"]
    format: date-time
    description: When it was revoked. Otherwise null.
    examples: [2026-11-02T09:30:00.000Z]
  createdBy:
    type: object
    description: The member who made it. It can do no more than they can.
    additionalProperties: false
    required: [id, email, name]
    properties:
      id: {$ref: Id.yaml, description: Their user id.}
      email: {type: [string, "null"], description: Null for a user who has none., examples: [analyst@example.com]}
      name: {type: string, description: "Their email before the `@`, or else their id.", examples: [analyst]}
