type: object
additionalProperties: false
required: [id, name, description, role, scopes, keyPrefix, expiresAt, createdAt, apiKey]
properties:
  id: {type: string, examples: [api_key_42]}
  name: {type: string, examples: [nightly-agent]}
  description: {type: [string, "null"], maxLength: 500, examples: [Runs the nightly sweep.]}
  role: {$ref: KeyRole.yaml}
  scopes: {type: array, items: {$ref: Scope.yaml}}
  keyPrefix: {type: string, examples: [trsq_live_7d2f90ab]}
  expiresAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  apiKey: {type: string, examples: [trsq_live_7d2f90ab_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF]}
