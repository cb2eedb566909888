type: object
additionalProperties: false
required: [id, name, description, role, scopes, keyPrefix, expiresAt, createdAt, apiKey]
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
  apiKey:
    type: string
    description: The secret. It cannot be read again.
    examples: [trsq_live_7d2f90ab_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF]
